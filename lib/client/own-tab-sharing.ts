import { shareChannel } from '@/lib/protocol/sharing';

function loadSharingScript(): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: '/share.js' });
    script.addEventListener('load', () => resolve());
    script.addEventListener('error', () => reject(new Error('The sharing script did not load')));
    document.head.append(script);
  });
}

/** The browser injects nothing into Quoth's own tabs, so such a tab loads the script itself when it is first asked. */
export function answerSharingGestures(): void {
  let loading: Promise<void> | undefined;
  shareChannel.listen('prepareOwnTab', 'extension', async () => {
    await (loading ??= loadSharingScript());
    return true as const;
  });
}
