import type { IconNode } from 'lucide';
import { h } from 'preact';

/** Decorative: the control that holds it carries the label. `mirrored` icons point along the reading direction. */
export function Icon({ shape, size = 18, mirrored }: { shape: IconNode; size?: number; mirrored?: boolean }) {
  return (
    <svg
      class={mirrored ? 'icon icon-mirrored' : 'icon'}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      {shape.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}
