import { cardContent } from '@/lib/core/quote/card-content';
import type { Excerpt } from '@/lib/core/quote/excerpt';
import { quotation, type Format } from '@/lib/core/quote/formats';
import type { NetworkLink } from '@/lib/core/quote/networks';
import { reasonOf } from '@/lib/core/reason-of';
import { t } from '@/lib/platform/i18n';
import { hasSystemDialog, openSystemDialog } from '@/lib/platform/system-dialog';
import { refused, copyExcerpt, type Copy } from '@/lib/protocol/copy-excerpt';
import { shareChannel, type Outcome, type Shareable } from '@/lib/protocol/sharing';

/** Resolves to what the user should be told, if anything. */
type Action<Args extends unknown[] = []> = (...args: Args) => Promise<Outcome | undefined>;

/** What the sheet and the popup can do with an excerpt. */
export interface ShareActions {
  copy: Action<[Format]>;
  /** Absent where the browser has no dialog. */
  openSystemDialog?: Action;
  /** Goes with a click on a network's link, which the browser itself follows. */
  post: Action<[NetworkLink]>;
  openCard: Action;
}

const copy: Copy = (content) => shareChannel.send('copyShared', content).catch(() => false);

export const unexpected = (error: unknown): Outcome => ({
  tone: 'problem',
  text: t('notice.unexpected', { reason: reasonOf(error) }),
});

const dialogData = ({ title, quote, url }: Excerpt): ShareData => ({
  title,
  ...(quote.length ? { text: quotation(quote) } : {}),
  ...(/^https?:/.test(url) ? { url } : {}),
});

export function shareActions(shareable: Shareable, template: string): ShareActions {
  const { excerpt } = shareable;
  const data = dialogData(excerpt);

  async function useSystemDialog(): Promise<Outcome | undefined> {
    const result = await openSystemDialog(data);
    return result === 'failed' ? { tone: 'problem', text: t('share.problem.systemDialog') } : undefined;
  }

  async function post({ name: network, href, dropsQuote, cutsQuote }: NetworkLink): Promise<Outcome | undefined> {
    if (!href) return shareChannel.send('openShareSettings').then(() => undefined, unexpected);
    if (cutsQuote) return { tone: 'info', text: t('share.remark.cut', { network }) };
    if (!dropsQuote) return undefined;
    const text = quotation(excerpt.quote);
    return (await copy({ text }))
      ? { tone: 'success', text: t('share.copied.forNetwork', { network }) }
      : refused(text);
  }

  return {
    copy: (format) => copyExcerpt(shareable, format, template, copy),
    openSystemDialog: hasSystemDialog(data) ? useSystemDialog : undefined,
    post,
    openCard: () => shareChannel.send('openCard', cardContent(excerpt)).then(() => undefined, unexpected),
  };
}
