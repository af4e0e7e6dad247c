import * as v from 'valibot';
import { PLAYBACK_ACTIONS } from '@/lib/core/narrator/view';

export const control = v.picklist(PLAYBACK_ACTIONS);
export const setRate = v.pipe(v.number(), v.finite());
export const wake = v.string();
