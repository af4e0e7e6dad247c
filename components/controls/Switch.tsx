import { Field, type FieldProps } from './Field';

interface Props extends Omit<FieldProps, 'layout'> {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ checked, onChange, ...field }: Props) {
  return (
    <Field {...field} layout="inline" class="field-switch">
      {(attributes) => (
        <input
          {...attributes}
          type="checkbox"
          role="switch"
          class="switch"
          checked={checked}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      )}
    </Field>
  );
}
