import { Field, type FieldProps } from './Field';

interface Props extends FieldProps {
  value: string;
  onInput: (value: string) => void;
  /** Called when the user leaves a changed field, or presses Enter in a one-line field. */
  onCommit?: (value: string) => void;
  /** Makes it a text area. */
  rows?: number;
  placeholder?: string;
  maxLength?: number;
  readOnly?: boolean;
  lang?: string;
  dir?: 'auto' | 'ltr';
}

type TextEvent = { currentTarget: { value: string } };

export function TextField({ label, hint, layout, disabled, onInput, onCommit, rows, dir = 'auto', ...rest }: Props) {
  const control = {
    ...rest,
    dir,
    class: 'text-field',
    onInput: (event: TextEvent) => onInput(event.currentTarget.value),
    onChange: (event: TextEvent) => onCommit?.(event.currentTarget.value),
  };
  return (
    <Field {...{ label, hint, layout, disabled }}>
      {(attributes) =>
        rows ? (
          <textarea {...attributes} {...control} rows={rows} />
        ) : (
          <input {...attributes} {...control} type="text" autocomplete="off" />
        )
      }
    </Field>
  );
}
