import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Excerpt } from '@/lib/core/quote/excerpt';
import { networkLinks, type NetworkLink } from '@/lib/core/quote/networks';
import { t, uiLanguage } from '@/lib/platform/i18n';
import type { ShareSettings } from '@/lib/protocol/sharing';

interface Props {
  excerpt: Excerpt;
  settings: Pick<ShareSettings, 'networks' | 'mastodonServer'>;
  onPost: (link: NetworkLink) => void;
  /** Goes before the networks. */
  children?: ComponentChildren;
}

export function NetworkLinks({ excerpt, settings: { networks, mastodonServer }, onPost, children }: Props) {
  const links = useMemo(() => networkLinks(networks, excerpt, mastodonServer), [networks, excerpt, mastodonServer]);
  if (!links.length && !children) return null;
  // Said beforehand, because the new tab hides whatever is said after the click.
  const linkOnly = links.filter((link) => link.dropsQuote).map((link) => link.name);
  return (
    <div class="share-networks" role="group" aria-label={t('share.networks')}>
      <p class="hint share-caption" aria-hidden="true">
        {t('share.networks')}
      </p>
      {children}
      {links.map((link) =>
        link.href ? (
          <a
            key={link.id}
            class="button button-secondary"
            href={link.href}
            target="_blank"
            rel="noopener noreferrer"
            title={t('share.postTo', { network: link.name })}
            onClick={() => onPost(link)}
            onAuxClick={(event) => event.button === 1 && onPost(link)}
          >
            {link.name}
          </a>
        ) : (
          <button
            key={link.id}
            type="button"
            class="button button-secondary"
            title={t('share.setUpMastodon')}
            onClick={() => onPost(link)}
          >
            {link.name}…
          </button>
        ),
      )}
      {linkOnly.length > 0 && (
        <p class="hint">
          {t('share.linkOnlyNetworks', { networks: new Intl.ListFormat(uiLanguage()).format(linkOnly) })}
        </p>
      )}
    </div>
  );
}
