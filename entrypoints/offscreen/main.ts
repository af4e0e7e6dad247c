import { copyInDocument } from '@/lib/clipboard/copy-in-document';
import { offscreenChannel } from '@/lib/offscreen/channel';
import { whenIdle } from '@/lib/offscreen/idle';

const keepOpenFor = whenIdle(() => window.close());

offscreenChannel.listen('offscreenCopy', 'extension', (content) => keepOpenFor(() => copyInDocument(content)));
