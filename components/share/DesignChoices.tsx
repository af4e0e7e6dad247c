import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

interface Props<Id extends string> {
  label: string;
  choices: readonly { id: Id; name: string; sample: ComponentChildren }[];
  value: Id;
  onChange: (id: Id) => void;
}

/** Radio buttons that each show a sample of what they choose. */
export function DesignChoices<Id extends string>({ label, choices, value, onChange }: Props<Id>) {
  const group = useId();
  return (
    <fieldset class="design-choices">
      <legend>{label}</legend>
      {choices.map(({ id, name, sample }) => (
        <label key={id}>
          <input type="radio" name={group} value={id} checked={id === value} onChange={() => onChange(id)} />
          <span class="design-sample" aria-hidden="true">
            {sample}
          </span>
          {name}
        </label>
      ))}
    </fieldset>
  );
}
