const IDLE_MS = 30_000;

/** Returns a wrapper for jobs. `onIdle` is called when none has run for a while. */
export function whenIdle(onIdle: () => void) {
  let jobs = 0;
  let timer = setTimeout(onIdle, IDLE_MS);
  return async <T>(job: () => T | Promise<T>): Promise<T> => {
    jobs++;
    clearTimeout(timer);
    try {
      return await job();
    } finally {
      if (--jobs === 0) timer = setTimeout(onIdle, IDLE_MS);
    }
  };
}
