// A page that hangs must not hold up the commands behind it for ever.
const LONGEST_TURN_MS = 3000;

let queue: Promise<unknown> = Promise.resolve();
let turnsBegun = 0;

/** Commands run one at a time, in the order in which the user gave them. One that is late may ask if it still counts. */
export function inTurn<T>(command: (isOvertaken: () => boolean) => T | Promise<T>): Promise<T> {
  const turn = queue;
  const result = turn.then(() => {
    const own = ++turnsBegun;
    return command(() => turnsBegun > own);
  });
  const patience = turn.then(() => new Promise((resolve) => setTimeout(resolve, LONGEST_TURN_MS)));
  queue = Promise.race([result, patience]).catch(() => {}); // the caller reports it
  return result;
}

/** Holds every command until this is done, however long it takes. */
export function holdTurnsFor(startUp: Promise<unknown>): void {
  queue = startUp;
}
