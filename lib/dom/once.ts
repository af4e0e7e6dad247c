/** A script runs again on each injection; this keeps what its first run in the frame set up. */
export function oncePerFrame<T>(name: string, create: () => T): T {
  const slots = globalThis as unknown as Record<symbol, T | undefined>;
  return (slots[Symbol.for(`quoth.${name}`)] ??= create());
}
