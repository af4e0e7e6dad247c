/** Long work is a generator that yields wherever it can take a break. This runs it without any. */
export function withoutBreaks<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
