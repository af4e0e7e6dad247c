import { offscreenChannel } from '@/lib/offscreen/channel';
import { withOffscreenDocument } from '@/lib/offscreen/document';
import { copyInDocument, type ClipboardContent } from './copy-in-document';

/** For the background: writes plain text and HTML together, out of any page's reach. Rejects if the clipboard refuses. */
export async function writeClipboard(content: ClipboardContent): Promise<void> {
  const isCopied = import.meta.env.FIREFOX
    ? copyInDocument(content)
    : await withOffscreenDocument(() => offscreenChannel.send('offscreenCopy', content));
  if (!isCopied) throw new Error('The clipboard refused the text');
}
