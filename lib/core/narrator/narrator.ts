import { RATE } from '@/lib/core/settings/rate';
import { siteLanguage, type Settings } from '@/lib/core/settings/schema';
import { sleep } from '@/lib/core/sleep';
import { InterruptedError, type Engine } from '@/lib/core/speech/engine';
import type { Plan, Sentence } from '@/lib/core/speech/plan';
import { utterancesFrom, wordInSource, type Utterance } from '@/lib/core/speech/utterance';
import type { Span } from '@/lib/core/text/span';
import type { Voice, VoiceChoice } from '@/lib/core/voices/voice';
import type { PlaybackAction } from './view';
import { VoicePicker, rateFor } from './voice-picker';
import { speakWatched } from './watchdog';

/** All that a restarted worker needs, beside the text, to go on. Offsets are in the source. */
export interface Bookmark {
  status: 'speaking' | 'paused';
  sentenceStart: number;
  /** The start of the word being said; from here on nothing has been heard in full. */
  offset: number;
  /** The detected language at this place. */
  lang?: string;
  forced: { lang?: string; voiceId?: string };
  /** The factor of "again, slower", which holds for one sentence. */
  slowdown: number;
}

/** What is being said. */
export interface Cue {
  sentence: Span;
  word?: Span;
  lang: string;
  voice: Voice;
  rate: number;
}

export type NarratorEvent =
  | { kind: 'moved'; bookmark: Bookmark; cue?: Cue }
  | { kind: 'voice-chosen'; lang: string; choice: VoiceChoice }
  | { kind: 'voice-failed'; lang: string; voice: Voice; replacement?: Voice }
  | { kind: 'ended'; error?: unknown; wasEmpty?: boolean };

export interface NarratorPorts {
  plan: Plan;
  userLangs: readonly string[];
  /** The key of `siteLanguages`. */
  site?: string;
  settings(): Settings;
  voices(): Promise<readonly Voice[]>;
  engineFor(voice: Voice): Engine;
  onEvent(event: NarratorEvent): void;
}

export const START: Bookmark = { status: 'paused', sentenceStart: 0, offset: 0, forced: {}, slowdown: 1 };
const SLOWER = 0.75;
const SKIPS_PER_TASK = 50;

/** The state machine of one reading. Each command aborts the run in progress and, if need be, starts another. */
export class Narrator {
  private bookmark: Bookmark;
  private cue?: Cue;
  private run?: AbortController;
  /** Presses of next (+) and previous (−) that the run has yet to carry out. */
  private pendingMoves = 0;
  private readonly voicePicker: VoicePicker;
  private hasEnded = false;

  constructor(
    private readonly ports: NarratorPorts,
    bookmark: Bookmark = START,
    cue?: Cue,
  ) {
    this.cue = cue;
    this.bookmark = { ...bookmark, status: 'paused' };
    this.voicePicker = new VoicePicker(ports.userLangs);
  }

  get isSpeaking(): boolean {
    return this.bookmark.status === 'speaking' && !this.hasEnded;
  }

  control(action: PlaybackAction): void {
    if (this.hasEnded) return;
    if (action === 'toggle') return this.control(this.isSpeaking ? 'pause' : 'resume');
    if (action === 'stop') return this.end();
    if (action === 'pause') return this.pause();
    if (action === 'resume' && this.isSpeaking) return;
    if (action === 'next' || action === 'previous') this.pendingMoves += action === 'next' ? 1 : -1;
    if (action === 'repeat' || action === 'slower') this.bookmark.offset = this.bookmark.sentenceStart;
    if (action === 'slower') this.bookmark.slowdown *= SLOWER;
    this.speak();
  }

  force(forced: Bookmark['forced']): void {
    this.bookmark.forced = forced;
    this.refresh();
  }

  /** Applies changed settings at once, interrupting speech only if it would now sound different. */
  refresh(): void {
    void this.ports.voices().then(
      (voices) => {
        const { cue } = this;
        if (!cue || this.hasEnded) return;
        const lang = this.forcedLang(voices) ?? this.bookmark.lang ?? cue.lang;
        const [voice, rate] = [this.choose(voices, lang).voice, this.rateFor(lang)];
        if (this.isSpeaking && (voice?.id !== cue.voice.id || rate !== cue.rate)) return this.speak();
        this.cue = { ...cue, lang, voice: voice ?? cue.voice, rate };
        this.tellPlace();
      },
      (error: unknown) => this.end({ error }),
    );
  }

  private pause(): void {
    this.run?.abort();
    this.bookmark.status = 'paused';
    this.tellPlace();
  }

  private end(outcome: { error?: unknown; wasEmpty?: boolean } = {}): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.run?.abort();
    this.ports.onEvent({ kind: 'ended', ...outcome });
  }

  private speak(): void {
    this.run?.abort();
    const { signal } = (this.run = new AbortController());
    this.bookmark.status = 'speaking';
    this.readOn(signal).catch((error: unknown) => signal.aborted || this.end({ error }));
  }

  // After every await the signal is checked before any state is touched, so an old run changes nothing.
  private async readOn(signal: AbortSignal): Promise<void> {
    const { plan } = this.ports;
    for (let count = 1; ; count++) {
      if (this.pendingMoves < 0) await plan.complete();
      signal.throwIfAborted();
      for (; this.pendingMoves < 0; this.pendingMoves++) this.moveTo(plan.startBefore(this.bookmark.sentenceStart));
      const [sentence, voices] = await Promise.all([
        plan.sentenceFrom(this.bookmark.sentenceStart, this.bookmark.lang),
        this.ports.voices(),
      ]);
      signal.throwIfAborted();
      if (!sentence) return this.end({ wasEmpty: this.bookmark.sentenceStart === 0 });
      this.bookmark.sentenceStart = sentence.start;
      if (this.pendingMoves > 0) {
        this.pendingMoves--;
      } else {
        const hasSpoken = await this.sayRestOf(sentence, voices, signal);
        signal.throwIfAborted();
        this.bookmark.offset = sentence.end;
        // The bookmark stays on the sentence, so that a learner can hear it again.
        if (hasSpoken && this.ports.settings().pauseAfterSentence) return this.pause();
      }
      this.moveTo(sentence.end);
      // Passing over a long text that no voice can read must not shut out the user's commands.
      if (count % SKIPS_PER_TASK === 0) await sleep();
      signal.throwIfAborted();
    }
  }

  private moveTo(sentenceStart: number): void {
    Object.assign(this.bookmark, { sentenceStart, offset: sentenceStart, slowdown: 1 });
  }

  private async sayRestOf(sentence: Sentence, voices: readonly Voice[], signal: AbortSignal): Promise<boolean> {
    let hasSpoken = false;
    for (;;) {
      const [utterance, following] = utterancesFrom(sentence, this.bookmark.offset, {
        forcedLang: this.forcedLang(voices),
        pronunciations: this.ports.settings().pronunciations,
        rateFor: (lang) => this.rateFor(lang),
      });
      if (!utterance) return hasSpoken;
      this.bookmark.offset = utterance.start;
      this.bookmark.lang = sentence.parts.findLast(({ text }) => text.starts[0]! <= utterance.start)?.lang;
      const choice = this.choose(voices, utterance.lang);
      if (!this.voicePicker.hasFailures(utterance.lang))
        this.ports.onEvent({ kind: 'voice-chosen', lang: utterance.lang, choice });
      if (choice.voice) {
        const onStart = () => void this.prepareNext(sentence, following, voices).catch(() => {}); // only a head start
        const isSaid = await this.say(sentence, utterance, choice.voice, onStart, signal);
        signal.throwIfAborted();
        if (!isSaid) this.replace(choice.voice, utterance.lang, voices);
        signal.throwIfAborted();
        if (!isSaid) continue;
        hasSpoken = true;
        this.voicePicker.markHeard(utterance.lang);
      }
      this.bookmark.offset = utterance.end;
    }
  }

  /** Whether the voice got through the utterance. */
  private async say(sentence: Span, utterance: Utterance, voice: Voice, onStart: () => void, signal: AbortSignal) {
    const rate = this.rateFor(utterance.lang);
    const cue: Cue = { sentence: { start: sentence.start, end: sentence.end }, lang: utterance.lang, voice, rate };
    const onWord = (spoken: Span) => {
      const word = wordInSource(utterance, spoken);
      if (!word) return;
      this.bookmark.offset = word.start;
      this.cue = { ...cue, word };
      this.tellPlace();
    };
    this.cue = cue;
    const speech = { text: utterance.said.text, voice, rate };
    const spoken = speakWatched(this.ports.engineFor(voice), speech, { onStart, onWord }, signal);
    this.tellPlace();
    try {
      await spoken;
      return true;
    } catch (error) {
      if (error instanceof InterruptedError && !signal.aborted) this.pause();
      return false;
    }
  }

  private replace(voice: Voice, lang: string, voices: readonly Voice[]): void {
    this.voicePicker.markFailed(voice, lang);
    const replacement = this.choose(voices, lang).voice;
    this.ports.onEvent({ kind: 'voice-failed', lang, voice, replacement });
    // An incidental language is passed over. Where the reading's own has lost its last voice, the place is kept for a retry.
    if (replacement || this.voicePicker.isIncidental(lang)) return;
    this.voicePicker.forgive();
    this.pause();
  }

  /** Plans the next sentence and loads the next voice while this one speaks. */
  private async prepareNext(sentence: Sentence, following: Utterance | undefined, voices: readonly Voice[]) {
    const next = await this.ports.plan.sentenceFrom(sentence.end, sentence.parts.at(-1)?.lang);
    const lang = following?.lang ?? this.forcedLang(voices) ?? next?.parts[0]?.lang;
    const voice = lang && this.choose(voices, lang).voice;
    if (voice && this.isSpeaking && voice.id !== this.cue?.voice.id) this.ports.engineFor(voice).prepare?.(voice);
  }

  private choose(voices: readonly Voice[], lang: string): VoiceChoice {
    return this.voicePicker.choose(voices, lang, this.ports.settings(), this.bookmark.forced.voiceId);
  }

  private forcedLang(voices: readonly Voice[]): string | undefined {
    const { lang, voiceId } = this.bookmark.forced;
    return (
      lang ?? voices.find(({ id }) => id === voiceId)?.lang ?? siteLanguage(this.ports.settings(), this.ports.site)
    );
  }

  private rateFor(lang: string): number {
    const slowed = rateFor(this.ports.settings(), lang) * this.bookmark.slowdown;
    return Math.max(RATE.min, Math.round(slowed * 100) / 100);
  }

  private tellPlace(): void {
    if (!this.hasEnded) this.ports.onEvent({ kind: 'moved', bookmark: { ...this.bookmark }, cue: this.cue });
  }
}
