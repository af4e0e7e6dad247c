import type { Notices } from '@/lib/client/use-notices';
import { Toast } from './Toast';
import './toast.css';

export function NoticeList({ notices: { list, dismiss, runAction } }: { notices: Notices }) {
  return (
    <div class="notices" role="status" aria-atomic="false">
      {list.map((notice) => (
        <Toast
          key={notice.text}
          notice={notice}
          onAction={(request) => runAction(notice, request)}
          onDismiss={() => dismiss(notice)}
        />
      ))}
    </div>
  );
}
