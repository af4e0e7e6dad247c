import { sleep } from '@/lib/core/sleep';

// A page that hangs must not hold up the commands behind it for ever.
const LONGEST_COMMAND_MS = 3000;

let queue: Promise<unknown> = Promise.resolve();
let commandsBegun = 0;

/** Commands run one at a time, in the order in which the user gave them. One that is late may ask if it still counts. */
export function queueCommand<T>(command: (isOvertaken: () => boolean) => T | Promise<T>): Promise<T> {
  const before = queue;
  const result = before.then(() => {
    const own = ++commandsBegun;
    return command(() => commandsBegun > own);
  });
  const patience = before.then(() => sleep(LONGEST_COMMAND_MS));
  queue = Promise.race([result, patience]).catch(() => {}); // the caller reports it
  return result;
}

/** Holds every command until this is done, however long it takes. */
export function holdCommandsFor(startUp: Promise<unknown>): void {
  queue = startUp;
}
