/** Remembers what `make` gave for the last `limit` numbers that were asked for. */
export function keepRecent<T>(limit: number, make: (index: number) => Promise<T>): (index: number) => Promise<T> {
  const kept = new Map<number, Promise<T>>();
  return (index) => {
    const value = kept.get(index) ?? make(index);
    kept.delete(index);
    kept.set(index, value);
    if (kept.size > limit) kept.delete(kept.keys().next().value!);
    return value;
  };
}
