import type { Speech } from '@/lib/core/speech/engine';
import { estimateSeconds } from '@/lib/core/text/duration';

// The estimate counts as this much heard speech, so that one odd sentence does not make the time left jump.
const TRUST_SECONDS = 10;
const FADING = 0.97;

/** Learns how much longer than estimated speech really takes: voices differ, and some ignore a high rate. */
export class Pace {
  private rate?: number;
  private heard = 0;
  private expected = 0;

  record({ text, rate }: Speech, seconds: number): void {
    const kept = rate === this.rate ? FADING : 0;
    this.rate = rate;
    this.heard = this.heard * kept + seconds;
    this.expected = this.expected * kept + estimateSeconds(text) / rate;
  }

  get factor(): number {
    return (this.heard + TRUST_SECONDS) / (this.expected + TRUST_SECONDS);
  }
}
