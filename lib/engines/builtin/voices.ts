import type { Voice } from '@/lib/speech/voice';

export const builtinVoices = (): Voice[] => [];
