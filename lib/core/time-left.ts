const WINDOW_MS = 10_000;
const LEAST_MS = 1000;

/** Returns a function that is told how far some work has come, and tells the seconds left by its latest pace. */
export function timeLeftEstimator(now: () => number = Date.now) {
  let marks: { time: number; done: number }[] = [];
  return (done: number, total: number): number | undefined => {
    const time = now();
    if (done < (marks.at(-1)?.done ?? 0)) marks = [];
    marks.push({ time, done });
    while (marks.length > 2 && time - marks[1]!.time >= WINDOW_MS) marks.shift();
    const [elapsed, gained] = [time - marks[0]!.time, done - marks[0]!.done];
    return elapsed >= LEAST_MS && gained > 0 ? ((total - done) * elapsed) / gained / 1000 : undefined;
  };
}
