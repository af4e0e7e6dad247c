import type { IconNode } from 'lucide';
import type { ComponentProps } from 'preact';
import { Icon } from './Icon';

interface Props extends Omit<ComponentProps<'button'>, 'class' | 'icon'> {
  variant?: 'primary' | 'secondary' | 'quiet';
  icon?: IconNode;
  /** The icon points along the reading direction. */
  mirrored?: boolean;
  class?: string;
}

export function Button({ variant = 'secondary', icon, mirrored, class: extra = '', children, ...rest }: Props) {
  return (
    <button type="button" class={`button button-${variant} ${extra}`} {...rest}>
      {icon && <Icon shape={icon} mirrored={mirrored} />}
      {children}
    </button>
  );
}

/** A button that shows only an icon; `label` is its name and its tooltip. */
export function IconButton({ label, ...rest }: Omit<Props, 'children'> & { icon: IconNode; label: string }) {
  return (
    <Button variant="quiet" {...rest} class={`button-icon ${rest.class ?? ''}`} aria-label={label} title={label} />
  );
}
