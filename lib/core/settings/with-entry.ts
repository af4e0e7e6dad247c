/** A copy of a map of settings with one entry set, or removed if the value is empty. */
export function withEntry<Value>(map: Readonly<Record<string, Value>>, key: string, value?: Value) {
  const copy: Record<string, Value> = { ...map };
  if (value) copy[key] = value;
  else delete copy[key];
  return copy;
}
