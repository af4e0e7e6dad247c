import type { IconNode } from 'lucide';
import type { ComponentChildren } from 'preact';
import { Icon } from '@/components/controls/Icon';

interface Props {
  icon: IconNode;
  title: string;
  text: string;
  children?: ComponentChildren;
}

/** An entry of a `points` list. */
export function Point({ icon, title, text, children }: Props) {
  return (
    <li>
      <Icon shape={icon} size={20} />
      <h3>{title}</h3>
      <p>{text}</p>
      {children}
    </li>
  );
}
