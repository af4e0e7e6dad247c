import { useState } from 'preact/hooks';
import { Field, type FieldProps } from './Field';

interface Props extends FieldProps {
  value: number;
  min: number;
  max: number;
  step: number;
  format: (value: number) => string;
  /** Called when a drag ends and on each key press. */
  onChange: (value: number) => void;
}

export function Slider({ value, min, max, step, format, onChange, ...field }: Props) {
  const [dragged, setDragged] = useState<number>();
  const shown = dragged ?? value;
  return (
    <Field {...field}>
      {(attributes) => (
        <div class="slider" style={{ '--filled': `${(100 * (shown - min)) / (max - min)}%` }}>
          <input
            {...attributes}
            type="range"
            min={min}
            max={max}
            step={step}
            value={shown}
            aria-valuetext={format(shown)}
            onInput={(event) => setDragged(event.currentTarget.valueAsNumber)}
            onChange={(event) => {
              onChange(event.currentTarget.valueAsNumber);
              setDragged(undefined);
            }}
            // A drag that ends where it began fires no change.
            onBlur={() => setDragged(undefined)}
          />
          <span class="slider-value" aria-hidden="true">
            {format(shown)}
          </span>
        </div>
      )}
    </Field>
  );
}
