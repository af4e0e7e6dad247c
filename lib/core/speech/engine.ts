import type { Span } from '@/lib/core/text/span';
import type { EngineId, Voice } from '@/lib/core/voices/voice';

export interface Speech {
  /** Plain text, never markup. */
  text: string;
  voice: Voice;
  /** 1 is the voice's own pace. */
  rate: number;
}

export interface SpeechListener {
  onStart(): void;
  /** A span of `Speech.text`. It is empty where the voice tells only where a word starts. */
  onWord(word: Span): void;
}

export interface Engine {
  id: EngineId;
  voices(): Promise<Voice[]>;
  /** Resolves when the speech has ended or `signal` has silenced it. Rejects when the voice fails. */
  speak(speech: Speech, listener: SpeechListener, signal: AbortSignal): Promise<void>;
  /** Loads what the voice needs ahead of its turn. */
  prepare?(voice: Voice): void;
  /** Stops whatever Quoth is saying through this engine, even if an earlier life of the worker began it. */
  silence(): Promise<void>;
}

/** Something outside Quoth, such as another extension, took the speech engine. The voice is not at fault. */
export class InterruptedError extends Error {}

/** How long a browser may take to list the system's voices, from when it is first asked. */
export const VOICES_ARRIVE_MS = 3000;
