import { currentVoices } from '@/lib/background/engines/catalog';
import { engineFor } from '@/lib/background/engines/engines';
import { notify, notifyOfError } from '@/lib/background/notices/notify';
import { refusalNotice } from '@/lib/background/notices/refusals';
import { primaryLanguage } from '@/lib/core/language/tags';
import { Narrator, type Bookmark, type Cue, type NarratorEvent } from '@/lib/core/narrator/narrator';
import type { ReadingRequest } from '@/lib/core/narrator/reading-request';
import { viewMaker } from '@/lib/core/narrator/to-view';
import { rateFor } from '@/lib/core/narrator/voice-picker';
import { siteOf } from '@/lib/core/site';
import { Plan } from '@/lib/core/speech/plan';
import { MAX_TEXT_LENGTH } from '@/lib/core/speech/source-text';
import { userLanguages } from '@/lib/platform/user-languages';
import { onTabClosed, onTabLoading } from '@/lib/platform/watch-tab';
import type { Notice } from '@/lib/protocol/notices';
import { publishedView } from '@/lib/protocol/published-view';
import { adviceOnChoice, failureNotice } from './advice';
import { currentSettings, languageDetector } from './environment';
import { linkToPage, type PageLink } from './page-link';
import { savedPlace, savedReading } from './saved-reading';
import { showStatus } from './status-badge';

// Saving and drawing wait this long, so that they do not compete with the voice's start.
const HEAD_START_MS = 30;

/** One reading in the browser: its Narrator, tied to storage, to its tab and to the user's notices. */
export class Reading {
  readonly narrator: Narrator;
  private readonly plan: Plan;
  private readonly toView: ReturnType<typeof viewMaker>;
  private readonly life = new AbortController();
  private readonly advised = new Set<string>();
  private place: { bookmark: Bookmark; cue?: Cue };
  private attached?: Promise<PageLink | undefined>;
  private link?: PageLink;

  constructor(
    readonly id: string,
    readonly request: ReadingRequest,
    place: { bookmark: Bookmark; cue?: Cue },
  ) {
    const userLangs = userLanguages();
    this.place = place;
    this.toView = viewMaker(id, request);
    this.plan = new Plan({
      source: request.source!,
      fetchWhole: () => this.fetchWhole(),
      detector: languageDetector(),
      userLangs,
    });
    const ports = {
      plan: this.plan,
      userLangs,
      site: siteOf(request.url),
      engineFor,
      settings: currentSettings,
      voices: currentVoices,
    };
    this.narrator = new Narrator({ ...ports, onEvent: (event) => this.handle(event) }, place.bookmark, place.cue);
  }

  get hasEnded(): boolean {
    return this.life.signal.aborted;
  }

  get lang(): string | undefined {
    return this.place.cue?.lang;
  }

  /** Saves the reading, and has its page follow along. */
  attach(): Promise<PageLink | undefined> {
    return (this.attached ??= this.hasEnded ? Promise.resolve(undefined) : this.attachOnce());
  }

  private async attachOnce(): Promise<PageLink | undefined> {
    const { kind, tabId, frameId, documentId: captureId, source } = this.request;
    const stop = () => this.narrator.control('stop');
    this.report(savedReading.set({ ...this.request, id: this.id }));
    if (tabId === undefined) return undefined;
    onTabClosed(tabId, stop, this.life.signal);
    const follow = { type: 'follow', readingId: this.id, captureId, wantsWhole: !source!.isComplete } as const;
    this.link = kind === 'typed' ? undefined : await linkToPage({ tabId, frameId }, follow, stop);
    if (this.hasEnded) this.link?.close();
    else if (!this.link && kind === 'page') stop();
    else if (!this.link) onTabLoading(tabId, stop, this.life.signal);
    this.publish();
    this.report(this.plan.complete().then(() => this.publish()));
    return this.link;
  }

  private async fetchWhole() {
    const whole = await (await this.attach())?.whole;
    if (whole && whole.text.length > MAX_TEXT_LENGTH && !this.hasEnded) {
      this.narrator.control('stop');
      this.tell(refusalNotice('tooLong'));
    }
    return whole ?? this.request.source!;
  }

  private handle(event: NarratorEvent): void {
    if (event.kind === 'moved') {
      this.place = event;
      if (this.attached) this.publish();
      else setTimeout(() => this.report(this.attach()), HEAD_START_MS);
    } else if (event.kind === 'voice-chosen') {
      if (this.advised.has(primaryLanguage(event.lang))) return;
      this.advised.add(primaryLanguage(event.lang));
      setTimeout(() => this.tell(adviceOnChoice(event.lang, event.choice)), HEAD_START_MS);
    } else if (event.kind === 'voice-failed') {
      this.tell(failureNotice(event.lang, event.voice, event.replacement));
    } else {
      this.end();
      if (event.wasEmpty) this.tell(refusalNotice('noWords'));
      if (event.error) void notifyOfError(this.noticeTab, event.error);
    }
  }

  private publish(): void {
    if (this.hasEnded) return;
    const { bookmark, cue } = this.place;
    const { text } = this.plan.source;
    void showStatus(bookmark.status);
    this.report(savedPlace.set({ id: this.id, bookmark, cue }));
    // A restored reading may still be waiting for the page's text.
    if (!cue || cue.sentence.end > text.length) return;
    const view = this.toView(text, bookmark, cue);
    const rate = rateFor(currentSettings(), cue.lang);
    this.link?.post({ type: 'show', view, options: { ...currentSettings(), rate, isLanguageRate: false } });
    this.report(publishedView.set(view));
  }

  private end(): void {
    this.life.abort();
    this.link?.close();
    void showStatus('idle');
    this.report(Promise.all([savedPlace.clear(), savedReading.clear(), publishedView.clear()]));
  }

  /** An extension page shows its own notices. */
  private get noticeTab(): number | undefined {
    return this.request.kind === 'typed' ? undefined : this.request.tabId;
  }

  private tell(notice: Notice | Promise<Notice | undefined>): void {
    this.report(Promise.resolve(notice).then((ready) => ready && notify(this.noticeTab, ready)));
  }

  private report(work: Promise<unknown>): void {
    work.catch((error: unknown) => notifyOfError(this.noticeTab, error));
  }
}
