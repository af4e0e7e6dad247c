import { X } from 'lucide';
import { IconButton } from '@/components/controls/Button';

/** Removes its row. The focus goes to a control nearby, rather than back to the top of the page. */
export function RemoveButton({ label, onRemove }: { label: string; onRemove: () => void }) {
  function remove({ currentTarget: button }: { currentTarget: HTMLElement }): void {
    const row = button.closest('li');
    const neighbour = (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector<HTMLElement>(
      'select, button',
    );
    const section = button.closest('section');
    if (section && !neighbour) section.tabIndex = -1;
    (neighbour ?? section)?.focus({ preventScroll: true });
    onRemove();
  }
  return <IconButton icon={X} label={label} onClick={remove} />;
}
