/** What some arrays, records, maps and sets held at one time. */
export type Contents = ReadonlyMap<object, readonly unknown[]>;

// A change past these goes unseen, which keeps large data cheap.
const MAX_OBJECTS = 200;
const MAX_ITEMS = 20_000;

/** Whether it is plain data. Objects of other classes, and refs, are meant to change. */
export function isData(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === Object.prototype || !prototype) && !('current' in value);
}

function itemsOf(data: object): unknown[] {
  if (Array.isArray(data)) return [data.length, ...data.slice(0, MAX_ITEMS)];
  if (data instanceof Map || data instanceof Set) {
    if (data.size > MAX_ITEMS) return [data.size];
    return data instanceof Map ? [...data.keys(), ...data.values()] : [...data];
  }
  const keys = Object.keys(data);
  if (keys.length > MAX_ITEMS) return [keys.length];
  // Getters are not run.
  return [...keys, ...keys.map((key) => Object.getOwnPropertyDescriptor(data, key)?.value)];
}

/** Notes what a value holds, nearest first, and leaves it as it is. */
export function contentsOf(value: unknown): Contents {
  const contents = new Map<object, unknown[]>();
  if (isData(value)) contents.set(value, itemsOf(value));
  let room = MAX_ITEMS * 2;
  for (const items of contents.values()) {
    for (const item of items) {
      if (contents.size === MAX_OBJECTS || room < 0) return contents;
      if (!isData(item) || contents.has(item)) continue;
      const inner = itemsOf(item);
      room -= inner.length;
      contents.set(item, inner);
    }
  }
  return contents;
}

/** The first of the noted objects that holds something else now. */
export function changedIn(contents: Contents): object | undefined {
  for (const [data, items] of contents) {
    const now = itemsOf(data);
    if (now.length !== items.length || now.some((item, at) => !Object.is(item, items[at])))
      return data;
  }
  return undefined;
}
