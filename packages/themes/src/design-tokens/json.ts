import { show } from '@tansy/html/internal';

/** An object of a parsed file. */
export type Json = Record<string, unknown>;

/** The key of Tansy's data in `$extensions`. */
export const EXTENSION = 'tansy-ui';

/** The versions of that data. A file has the first that can hold it, so that more releases read it. */
export const Version = {
  first: 1,
  /** It may have `shared` and `waivers`, and a path such as `color.info` spells an optional token. */
  second: 2,
};

/** What the files of one import may hold, and grow to as their references are followed. */
export const LIMITS = {
  size: 4_000_000,
  files: 1000,
  depth: 32,
  nodes: 50_000,
  chain: 64,
  values: 1_000_000,
};

/** Whether a value is a JSON object. */
export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A member of an object or a list, and never one that it inherits. */
export function member(holder: unknown, name: string): unknown {
  const has = typeof holder === 'object' && holder && Object.hasOwn(holder, name);
  return has ? (holder as Json)[name] : undefined;
}

/** A name without its case and separators, to compare with others. */
export function loose(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** A member that a format names, in whatever case it was typed. */
export function field(holder: unknown, name: string): unknown {
  if (!isObject(holder)) return undefined;
  if (Object.hasOwn(holder, name)) return holder[name];
  const wanted = name.toLowerCase();
  const key = Object.keys(holder).find((each) => each.toLowerCase() === wanted);
  return key === undefined ? undefined : holder[key];
}

/** The members of an object, or none if it is anything else. */
export function entriesOf(holder: unknown): [string, unknown][] {
  return isObject(holder) ? Object.entries(holder) : [];
}

/** The items of a list, or none if it is anything else. */
export function itemsOf(list: unknown): unknown[] {
  return Array.isArray(list) ? list : [];
}

/** A string or a number as text, and anything else as none. */
export function textIn(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Sets the member at `path`, making the objects on the way. `__proto__` is a name like any other. */
export function put(holder: Json, [name, ...rest]: readonly string[], value: unknown): void {
  const next = rest.length ? (member(holder, name!) ?? {}) : value;
  const plain = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(holder, name!, { ...plain, value: next });
  if (rest.length) put(next as Json, rest, value);
}

/** The start of a value's JSON, for an error message. */
export function quote(value: unknown): string {
  if (value === undefined) return 'nothing';
  const text = typeof value === 'number' ? show(value) : JSON.stringify(value);
  return text.length > 100 ? `${text.slice(0, 100)}…` : text;
}

/** A fault in a design-token file. */
export class DesignTokenError extends Error {
  override name = 'DesignTokenError';

  constructor(
    /** The token or group at fault, such as `color.accent`. Empty if it is the whole file. */
    readonly path: string,
    problem: string,
  ) {
    super(path ? `${path}: ${problem}` : problem);
  }
}

/** Throws for the token or group at `path`. */
export function fail(path: readonly string[], problem: string): never {
  throw new DesignTokenError(path.join('.'), problem);
}

/** A fault that ends the import, where one of a single token would only leave that out. */
class Refusal extends DesignTokenError {}

/** Throws past every {@link attempt}. */
export function refuse(path: readonly string[], problem: string): never {
  throw new Refusal(path.join('.'), problem);
}

/** What `work` gives, or the fault that stopped it. */
export function attempt<Result>(work: () => Result): Result | DesignTokenError {
  try {
    return work();
  } catch (error) {
    if (error instanceof DesignTokenError && !(error instanceof Refusal)) return error;
    throw error;
  }
}

/** Does `work`, and puts the name of its file before the message of any fault. */
export function inFile<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (name && error instanceof DesignTokenError) error.message = `In ${name}: ${error.message}`;
    throw error;
  }
}

/** Tansy's data on a token or on the file. Throws if it is of a version that this cannot read. */
export function extensionOf(node: Json, path: readonly string[]): Json {
  const data = member(node.$extensions, EXTENSION) ?? {};
  const at = [...path, '$extensions', EXTENSION];
  if (!isObject(data)) refuse(at, `${quote(data)} is no object. Mend it, or remove it.`);
  if (!Object.values<unknown>(Version).includes(data.version ?? Version.first)) {
    refuse(
      at,
      `This is version ${quote(data.version)}, and only 1 and 2 are known. Update tansy-ui.`,
    );
  }
  return data;
}
