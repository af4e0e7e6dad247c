import * as v from 'valibot';
import { LONGEST_SLEEP_MINUTES, PLAYBACK_ACTIONS } from '@/lib/core/narrator/commands';
import { PLAYER_SETTINGS } from '@/lib/core/narrator/view';
import { settingSchemas } from '@/lib/core/settings/schema';

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const upTo = (max: number) => v.pipe(v.number(), v.minValue(0), v.maxValue(max));

export const control = v.union([
  v.picklist(PLAYBACK_ACTIONS),
  v.variant('type', [
    v.object({ type: v.literal('seek'), to: v.object({ section: index, offset: index }) }),
    v.object({ type: v.literal('seek-progress'), progress: upTo(1) }),
    v.object({ type: v.literal('loop'), isOn: v.boolean() }),
    v.object({ type: v.literal('sleep'), minutes: upTo(LONGEST_SLEEP_MINUTES) }),
  ]),
]);
export const setRate = v.pipe(v.number(), v.finite());
export const setPlayerSettings = v.partial(v.pick(v.object(settingSchemas), PLAYER_SETTINGS));
export const readingId = v.string();
