import type { VoiceQuality } from './voice';

const RULES: readonly [RegExp, VoiceQuality][] = [
  [/espeak|eloquence|dectalk|^microsoft sam$/i, 'robotic'],
  [/^(google|android speech|chrome os)\b/i, 'high'],
  [/\b(natural|neural|premium|wavenet|studio|siri)\b|^microsoft .* online\b/i, 'premium'],
  [/\b(piper|kokoro|sherpa|mimic3)\b/i, 'high'],
  [/\b(compact|flite|festival|pico)\b/i, 'low'],
];

/** Judges a voice by the words that makers put in names. */
export const qualityByRule = (name: string): VoiceQuality =>
  RULES.find(([pattern]) => pattern.test(name))?.[1] ?? 'normal';

/** A name without its description: Windows translates what follows the dash, and macOS what is in brackets. */
export const baseName = (name: string): string =>
  name
    .replace(/ - .*|\s*[(（].*/su, '')
    .normalize()
    .toLowerCase();
