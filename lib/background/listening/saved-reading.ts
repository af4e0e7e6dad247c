import type { Bookmark, Cue } from '@/lib/core/narrator/narrator';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import { sessionValue } from '@/lib/platform/session-value';

export const savedReading = sessionValue<ReadingRequest & { id: string }>('reading');
export const savedPlace = sessionValue<{ id: string; bookmark: Bookmark; cue?: Cue }>('place');
