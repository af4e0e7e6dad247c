import { useState } from 'preact/hooks';
import { StatusMessage } from '@/components/controls/StatusMessage';
import { TextField } from '@/components/controls/TextField';
import { mastodonHost, NETWORKS, type NetworkId } from '@/lib/core/quote/networks';
import { t } from '@/lib/platform/i18n';

interface Values {
  networks: NetworkId[];
  mastodonServer: string;
}

const ALL_NETWORKS = Object.keys(NETWORKS) as NetworkId[];

export function NetworkSettings({
  networks,
  mastodonServer,
  onChange,
}: Values & { onChange: (change: Partial<Values>) => void }) {
  const [draft, setDraft] = useState<string>();
  const [isRefused, setRefused] = useState(false);

  const toggle = (changed: NetworkId, isOn: boolean) =>
    onChange({ networks: ALL_NETWORKS.filter((id) => (id === changed ? isOn : networks.includes(id))) });

  function saveServer(typed: string): void {
    const host = typed.trim() && mastodonHost(typed);
    setRefused(host === undefined);
    if (host === undefined) return;
    setDraft(undefined);
    onChange({ mastodonServer: host });
  }

  return (
    <>
      <fieldset class="network-choices">
        <legend>{t('shareSettings.networks')}</legend>
        {ALL_NETWORKS.map((id) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={networks.includes(id)}
              onChange={(event) => toggle(id, event.currentTarget.checked)}
            />
            {NETWORKS[id].name}
          </label>
        ))}
      </fieldset>
      {networks.includes('mastodon') && (
        <TextField
          label={t('shareSettings.mastodonServer')}
          hint={t('shareSettings.mastodonHint')}
          layout="inline"
          dir="ltr"
          maxLength={250}
          value={draft ?? mastodonServer}
          onInput={setDraft}
          onCommit={saveServer}
        />
      )}
      <StatusMessage message={isRefused ? { tone: 'problem', text: t('shareSettings.mastodonInvalid') } : undefined} />
    </>
  );
}
