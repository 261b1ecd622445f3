// A server is asked for any locale, so what is remembered has a limit.
const LIMIT = 1000;

/** What `known` has for `key`, which is made on first use. */
export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (known.has(key)) return known.get(key)!;
  const value = make();
  if (known.size >= LIMIT) known.clear();
  known.set(key, value);
  return value;
}
