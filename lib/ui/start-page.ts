import { render, type ComponentChild } from 'preact';
import { t, uiDirection, uiLanguage } from '@/lib/i18n';
import { reasonOf } from '@/lib/notices/notify';

/** The last resort. It does not go through Preact, which may be what failed. */
function showError(error: unknown): void {
  document.querySelector('.page-error')?.remove();
  const banner = document.createElement('p');
  Object.assign(banner, { className: 'page-error', role: 'alert' });
  banner.textContent = t('notice.unexpected', { reason: reasonOf(error) });
  banner.addEventListener('click', () => banner.remove());
  document.body.append(banner);
}

/** Draws one of the extension's own pages. The caller imports `components/page.css`. */
export function startPage(title: string, page: ComponentChild): void {
  Object.assign(document.documentElement, { lang: uiLanguage(), dir: uiDirection() });
  document.title = title;
  addEventListener('error', (event) => event.error != null && showError(event.error));
  addEventListener('unhandledrejection', (event) => showError(event.reason));
  render(page, document.body);
}
