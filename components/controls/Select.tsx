import { ChevronDown } from 'lucide';
import type { ComponentChildren } from 'preact';
import { Field, type FieldProps } from './Field';
import { Icon } from './Icon';

interface Props<Value extends string> extends FieldProps {
  value: Value;
  onChange: (value: Value, menu: HTMLSelectElement) => void;
  /** `option` and `optgroup` elements. */
  children: ComponentChildren;
}

export function Select<Value extends string>({ value, onChange, children, ...field }: Props<Value>) {
  return (
    <Field {...field}>
      {(attributes) => (
        <div class="select">
          <select
            {...attributes}
            value={value}
            onChange={({ currentTarget: menu }) => onChange(menu.value as Value, menu)}
          >
            {children}
          </select>
          <Icon shape={ChevronDown} size={16} />
        </div>
      )}
    </Field>
  );
}
