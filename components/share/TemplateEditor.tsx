import { Button } from '@/components/controls/Button';
import { StatusMessage } from '@/components/controls/StatusMessage';
import { TextField } from '@/components/controls/TextField';
import { makeExcerpt } from '@/lib/core/quote/excerpt';
import { formatExcerpt } from '@/lib/core/quote/formats';
import { PLACEHOLDERS, unknownPlaceholders } from '@/lib/core/quote/template';
import { quoteOfText } from '@/lib/core/quote/tidy';
import { t } from '@/lib/platform/i18n';
import { FormatPreview } from './FormatPreview';

interface Props {
  template: string;
  defaultTemplate: string;
  onChange: (template: string) => void;
}

const MAX_TEMPLATE_LENGTH = 2000;

const sampleExcerpt = () =>
  makeExcerpt(
    quoteOfText(t('shareSettings.sampleQuote')),
    {
      url: 'https://example.com/harbour',
      title: t('shareSettings.sampleTitle'),
      author: t('shareSettings.sampleAuthor'),
      date: '2024-05-17',
    },
    'text=tide',
  );

/** Isolated as left-to-right, or a right-to-left sentence would turn the braces around. */
const listed = (placeholders: readonly string[]) => `\u2066${placeholders.join(' ')}\u2069`;

export function TemplateEditor({ template, defaultTemplate, onChange }: Props) {
  const unknown = unknownPlaceholders(template);
  const warning = t('shareSettings.unknownPlaceholders', { placeholders: listed(unknown) });
  return (
    <div class="template-editor">
      <TextField
        label={t('shareSettings.template')}
        hint={t('shareSettings.templateHint', { placeholders: listed(PLACEHOLDERS.map((name) => `{{${name}}}`)) })}
        rows={3}
        maxLength={MAX_TEMPLATE_LENGTH}
        value={template}
        onInput={onChange}
      />
      <StatusMessage message={unknown.length ? { tone: 'info', text: warning } : undefined} />
      <p class="hint" aria-hidden="true">
        {t('share.preview')}
      </p>
      <FormatPreview {...formatExcerpt(sampleExcerpt(), 'template', template)} />
      {template !== defaultTemplate && (
        <Button onClick={() => onChange(defaultTemplate)}>{t('shareSettings.resetTemplate')}</Button>
      )}
    </div>
  );
}
