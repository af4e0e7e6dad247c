import type { IconNode } from 'lucide';
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Button } from '@/components/controls/Button';

export interface CardAction {
  label: string;
  onClick: (event: MouseEvent) => void;
  icon?: IconNode;
  isPrimary?: boolean;
  disabled?: boolean;
}

interface Props {
  title: string;
  /** Required, so that each page decides its outline. */
  level: 1 | 2 | 3 | 4;
  description?: string;
  image?: { src: string; alt: string };
  actions?: readonly CardAction[];
  id?: string;
  children?: ComponentChildren;
}

export function Card({ title, level, description, image, actions = [], id, children }: Props) {
  const Heading = `h${level}` as const;
  const titleId = useId();
  return (
    <section class="card" id={id} aria-labelledby={titleId}>
      {image && <img class="card-image" src={image.src} alt={image.alt} />}
      <div>
        <Heading class="card-title" id={titleId}>
          {title}
        </Heading>
        {description && <p class="card-description">{description}</p>}
      </div>
      {children}
      {actions.length > 0 && (
        <div class="button-row">
          {actions.map(({ label, isPrimary, ...action }) => (
            <Button key={label} variant={isPrimary ? 'primary' : 'secondary'} {...action}>
              {label}
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}
