import * as v from 'valibot';
import { webOrigin } from '@/lib/core/site';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(300));
const origin = v.pipe(
  name,
  v.check((text) => webOrigin(text) === text),
);

export const runNoticeAction = v.variant('kind', [
  v.object({ kind: v.literal('use-voice'), lang: v.pipe(v.string(), v.regex(/^[a-z]{2,3}$/)), voiceId: name }),
  v.object({ kind: v.literal('ask-site-access'), origin }),
  v.object({ kind: v.literal('open-voice-help') }),
  v.object({ kind: v.literal('open-page'), path: v.pipe(name, v.regex(/^\/[a-z-]+\.html([?#].*)?$/)) }),
]);
