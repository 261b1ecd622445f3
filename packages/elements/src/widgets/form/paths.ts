import { show } from '@tansy/html/internal';

type Leaf = string | number | boolean | bigint | symbol | null | undefined | Date | Blob;

/** Every path into `Values`, such as `address.city` or `items.0.name`. */
export type FieldPath<Values, Depth extends unknown[] = []> = Depth['length'] extends 8
  ? never
  : Values extends Leaf
    ? never
    : Values extends readonly (infer Item)[]
      ? `${number}` | `${number}.${FieldPath<Item, [...Depth, 0]>}`
      : {
          [Key in keyof Values & string]-?: Key | `${Key}.${FieldPath<Values[Key], [...Depth, 0]>}`;
        }[keyof Values & string];

type Step<Values, Key> = Values extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Values
    ? Values[Key]
    : undefined;

/** The type of the value at a path. */
export type ValueAt<Values, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueAt<Step<Values, Key>, Rest>
  : Step<Values, Path>;

type Tree = Record<string, unknown>;

const isPlain = (value: unknown): value is Tree =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    !!value &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as never));

const childOf = (tree: unknown, key: string): unknown =>
  tree != null && Object.hasOwn(tree, key) ? (tree as Tree)[key] : undefined;

/** The value at a path, or `undefined` if the path leads nowhere. */
export function getAt(values: unknown, path: string): unknown {
  return path.split('.').reduce(childOf, values);
}

/** The path a step above, if there is one. */
export function parentOf(path: string): string | undefined {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : path.slice(0, dot);
}

/** A copy of `values` with another value at `path`. All that is beside the path is shared. */
export function setAt<Values>(values: Values, path: string, value: unknown): Values {
  const write = (tree: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
    const child = write(childOf(tree, key), rest);
    if (!Array.isArray(tree)) return { ...(tree as Tree), [key]: child };
    if (Object.hasOwn(tree, key) && key !== 'length') return tree.with(Number(key), child);
    throw new RangeError(
      `The form has no ${show(path)}: that list has ${tree.length} items. Add one with list().add().`,
    );
  };
  return write(values, path.split('.')) as Values;
}

/** Whether two values are alike all the way down. */
export function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => alike(childOf(a, key), childOf(b, key)));
}

/** Where a path is after the items of the list at `list` took the order `from`, which has old indexes. */
export function movedPath(path: string, list: string, from: readonly number[]): string | undefined {
  if (!path.startsWith(`${list}.`)) return path;
  const [index, ...rest] = path.slice(list.length + 1).split('.');
  const now = from.indexOf(Number(index));
  return now < 0 ? undefined : [list, now, ...rest].join('.');
}

/** What is known by path, after the same move. That of an item which has gone is dropped. */
export function movedEntries<Value>(
  all: ReadonlyMap<string, Value>,
  list: string,
  from: readonly number[],
): Map<string, Value> {
  const moved = [...all].flatMap(([path, value]) => {
    const to = movedPath(path, list, from);
    return to === undefined ? [] : [[to, value] as const];
  });
  return new Map(moved);
}
