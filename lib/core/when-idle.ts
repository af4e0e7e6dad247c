/** Returns a wrapper for jobs. `onIdle` is called when none has run for `idleMs`. */
export function whenIdle(onIdle: () => void, idleMs = 30_000) {
  let jobs = 0;
  let timer = setTimeout(onIdle, idleMs);
  return async <T>(job: () => T | Promise<T>): Promise<T> => {
    jobs++;
    clearTimeout(timer);
    try {
      return await job();
    } finally {
      if (--jobs === 0) timer = setTimeout(onIdle, idleMs);
    }
  };
}
