import type { LanguageDetector, LanguageRun } from '@/lib/core/language/types';
import { cleanForSpeech, isSpeakable } from '@/lib/core/text/clean';
import { indexAtSource, mapSource, sliceMapped, sourceSpan, type MappedText } from '@/lib/core/text/mapped-text';
import { splitSentences } from '@/lib/core/text/sentences';
import type { Span } from '@/lib/core/text/span';
import { LONGEST_WINDOW, type SourceText } from './source-text';

/** The unit of navigation. Its span is in the source; its parts are cleaned, one for each language run. */
export interface Sentence extends Span {
  parts: { lang: string; text: MappedText }[];
}

export interface PlanInput {
  source: SourceText;
  /** Fetches the whole text, when `source` is only its start. */
  fetchWhole?: () => Promise<SourceText>;
  detector: LanguageDetector;
  userLangs: readonly string[];
}

// Most windows are small, so that the first sentence speaks soon. The large one is for a sentence that does not end.
const WINDOW_LENGTHS = [500, LONGEST_WINDOW];

const overlapping = <T extends Span>(spans: readonly T[], { start, end }: Span) =>
  spans.filter((span) => span.end > start && span.start < end);

/** A window ends between words where it can, and never inside a surrogate pair. */
function windowEnd(text: string, start: number, length: number): number {
  if (start + length >= text.length) return text.length;
  const lastSpace = text.slice(start, start + length).search(/\s\S*$/);
  if (lastSpace > length / 2) return start + lastSpace;
  return start + length - (text.codePointAt(start + length - 1)! > 0xffff ? 1 : 0);
}

/** Cleans, splits and detects a text one window at a time, from any sentence's start. */
export class Plan {
  source: SourceText;
  /** By the offset from which each is the next one. */
  private readonly planned = new Map<number, Sentence>();

  constructor(private readonly input: PlanInput) {
    this.source = input.source;
  }

  async complete(): Promise<void> {
    if (!this.source.isComplete && this.input.fetchWhole) this.source = await this.input.fetchWhole();
  }

  /** The first sentence at or after an offset. `previousLang` steadies the detection of a new window. */
  async sentenceFrom(offset: number, previousLang?: string): Promise<Sentence | undefined> {
    for (let start = offset; !this.planned.has(offset);) {
      if (start + LONGEST_WINDOW >= this.source.text.length) await this.complete();
      if (start >= this.source.text.length) return undefined;
      const { cleaned, spans, end } = this.splitWindow(start);
      const sentences = await this.detect(cleaned, spans, previousLang);
      for (const [index, sentence] of sentences.entries()) {
        this.planned.set(sentences[index - 1]?.end ?? offset, sentence).set(sentence.start, sentence);
      }
      start = end;
    }
    return this.planned.get(offset);
  }

  /** Where the sentence before this one starts, or the first one does. */
  startBefore(offset: number): number {
    for (let end = offset; end > 0; end -= LONGEST_WINDOW) {
      const cleaned = this.clean({ start: Math.max(0, end - LONGEST_WINDOW), end });
      const last = splitSentences(cleaned.text).findLast((span) =>
        isSpeakable(cleaned.text.slice(span.start, span.end)),
      );
      if (last) return sourceSpan(cleaned, last).start;
    }
    return 0;
  }

  private clean(window: Span): MappedText {
    const { text, code = [], hasLostLineBreaks } = this.source;
    return cleanForSpeech(mapSource(text, window), { code: overlapping(code, window), hasLostLineBreaks });
  }

  private splitWindow(start: number): { cleaned: MappedText; spans: Span[]; end: number } {
    for (let attempt = 0; ; attempt++) {
      const end = windowEnd(this.source.text, start, WINDOW_LENGTHS[attempt]!);
      const cleaned = this.clean({ start, end });
      const spans = splitSentences(cleaned.text);
      if (end === this.source.text.length) return { cleaned, spans, end };
      // The window's edge may have cut its last sentence short, so that one is left for the next window.
      const lastWhole = spans.at(-2);
      if (lastWhole) return { cleaned, spans: spans.slice(0, -1), end: sourceSpan(cleaned, lastWhole).end };
      if (attempt === WINDOW_LENGTHS.length - 1) return { cleaned, spans, end };
    }
  }

  private async detect(cleaned: MappedText, spans: Span[], previous?: string): Promise<Sentence[]> {
    const speakable = spans.filter(({ start, end }) => isSpeakable(cleaned.text.slice(start, end)));
    if (!speakable.length) return [];
    const window = sliceMapped(cleaned, 0, speakable.at(-1)!.end);
    const { pageLang, context, marked } = this.source;
    const runs = await this.input.detector.detectRuns(window.text, {
      pageLang,
      context,
      previous,
      userLangs: this.input.userLangs,
      marked: overlapping(marked, sourceSpan(window))
        .map(({ start, end, lang }) => ({ start: indexAtSource(window, start), end: indexAtSource(window, end), lang }))
        .filter(({ start, end }) => start < end),
    });
    const partOf = (sentence: Span, { start, end, lang }: LanguageRun) => ({
      lang,
      text: sliceMapped(window, Math.max(start, sentence.start), Math.min(end, sentence.end)),
    });
    return speakable.map((span) => ({
      ...sourceSpan(window, span),
      parts: overlapping(runs, span).map((run) => partOf(span, run)),
    }));
  }
}
