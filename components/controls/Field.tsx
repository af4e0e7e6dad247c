import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

export interface FieldProps {
  label: string;
  hint?: string;
  /** `inline`: the label at the start of the line, the control at its end. `bare`: the label is for screen readers. */
  layout?: 'stacked' | 'inline' | 'bare';
  disabled?: boolean;
}

interface ControlAttributes {
  id: string;
  disabled?: boolean;
  'aria-describedby'?: string;
}

interface Props extends FieldProps {
  class?: string;
  children: (attributes: ControlAttributes) => ComponentChildren;
}

/** Ties a label and a hint to a native control. */
export function Field({ label, hint, layout = 'stacked', disabled, class: extra = '', children }: Props) {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div class={`field field-${layout} ${extra}`}>
      <div class={layout === 'bare' ? 'visually-hidden' : 'field-text'}>
        <label for={id}>{label}</label>
        {hint && (
          <p class="hint" id={hintId}>
            {hint}
          </p>
        )}
      </div>
      {children({ id, disabled, 'aria-describedby': hintId })}
    </div>
  );
}
