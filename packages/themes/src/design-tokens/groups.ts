import { fail, isObject, type Json, LIMITS, member, quote, refuse } from './json.js';
import type { Notes } from './notes.js';

/** A token of a file, with its references not yet followed. */
export interface Token {
  readonly path: readonly string[];
  readonly node: Json;
  /** The `$type` of the nearest group that has one. */
  readonly groupType: unknown;
}

/** Whether a node is a token, and so no group. */
export function isToken(node: unknown): node is Json & { $value?: unknown } {
  return isObject(node) && ('$value' in node || '$ref' in node);
}

/** A reference without its percent-escapes, or as it is if it has a bare "%", which is part of a name. */
export function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}

/** The names that an `{alias}` or a `#/pointer` leads through, or nothing if it is neither. */
export function namesIn(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string') return undefined;
  if (/^\{[^{}]+\}$/.test(reference)) return reference.slice(1, -1).split('.');
  if (!reference.startsWith('#/')) return undefined;
  const names = decoded(reference).split('/').slice(1);
  return names.map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Whether a member of a group is a token or a group, and not a property. */
export const isChild = (name: string): boolean => !name.startsWith('$') || name === '$root';

/** A copy of a group or a token, with each token in it changed. */
export function mapTokens(node: unknown, change: (token: Json) => Json): unknown {
  if (isToken(node)) return change(node);
  if (!isObject(node)) return node;
  const inner = Object.entries(node).map(([name, each]) => [
    name,
    isChild(name) ? mapTokens(each, change) : each,
  ]);
  return Object.fromEntries(inner);
}

/** Gives a function to call for each token and group, which throws past the limit. */
export function counter(): (path: readonly string[]) => void {
  let count = 0;
  return (path) => {
    if (++count <= LIMITS.nodes && path.length <= LIMITS.depth) return;
    const limits = `${LIMITS.nodes} tokens and groups, or ${LIMITS.depth} levels`;
    refuse(path, `The file grows past the limit of ${limits}. Use fewer tokens, or less $extends.`);
  };
}

/** `changes` laid over `base`, group by group. A token is replaced whole, but may keep its type. */
export function mergeGroups(
  base: Json,
  changes: Json,
  path: string[] = [],
  count = counter(),
): Json {
  const merged = Object.entries(changes).map(([name, node]) => {
    const old = member(base, name);
    count(path);
    if (!isChild(name) || !isObject(old) || !isObject(node)) return [name, node];
    if (isToken(node) || isToken(old)) return [name, { $type: old.$type, ...node }];
    return [name, mergeGroups(old, node, [...path, name], count)];
  });
  for (const name of Object.keys(base)) if (!Object.hasOwn(changes, name)) count(path);
  return { ...base, ...(Object.fromEntries(merged) as Json) };
}

/** Each layer laid over those before it. It merges halves, so many small layers cost little. */
export function mergeAll(layers: readonly Json[]): Json {
  if (layers.length < 2) return layers[0] ?? {};
  const half = layers.length >> 1;
  return mergeGroups(mergeAll(layers.slice(0, half)), mergeAll(layers.slice(half)));
}

/** The file with each `$extends` replaced by what it brings. */
export function expandGroups(file: Json, notes: Notes): Json {
  const done = new Map<Json, Json>();
  const open = new Map<Json, string>();
  const count = counter();

  function find(names: string[]): unknown {
    let node: unknown = file;
    let type: unknown;
    for (const [index, name] of names.entries()) {
      if (isObject(node) && baseOf(node) && !open.has(node))
        node = expand(node, names.slice(0, index));
      type = member(node, '$type') ?? type;
      node = member(node, name);
    }
    if (!isObject(node) || (isToken(node) && !baseOf(node))) return undefined;
    return { $type: type, ...expand(node, names) };
  }

  /** A `$ref` to a group says the same as `$extends`. */
  function baseOf(node: Json): unknown {
    if ('$value' in node) return undefined;
    const names = namesIn(node.$ref);
    const target = names?.every(isChild) && names.reduce<unknown>(member, file);
    return node.$extends ?? (isObject(target) && !isToken(target) ? node.$ref : undefined);
  }

  function baseFor(reference: unknown, path: string[]): Json {
    const names = namesIn(member(reference, '$ref') ?? reference);
    const depth = open.size;
    try {
      const base = names && find(names);
      if (isObject(base)) return base;
    } finally {
      // A circle leaves the groups on its way open.
      for (const group of [...open.keys()].slice(depth)) open.delete(group);
    }
    const problem = `$extends is ${quote(reference)}, which is no group`;
    return fail(path, `${problem}. Name one, as in "{button}".`);
  }

  function expand(group: Json, path: string[]): Json {
    const reference = baseOf(group);
    if (isToken(group) && !reference) return group;
    if (done.has(group)) return done.get(group)!;
    if (open.has(group)) {
      const circle = [...open.values()].slice([...open.keys()].indexOf(group));
      fail(
        path,
        `$extends goes in a circle: ${[...circle, circle[0]].join(' → ')}. Remove one link.`,
      );
    }
    if (open.set(group, path.join('.')).size > LIMITS.chain + LIMITS.depth) {
      refuse(path, `$extends passes the limit of ${LIMITS.chain} links. Shorten the chain.`);
    }
    let result: Json = Object.fromEntries(
      Object.entries(group)
        .filter(([name]) => name !== '$extends' && name !== '$ref')
        .map(([name, node]) => [
          name,
          isChild(name) && isObject(node) ? expand(node, [...path, name]) : node,
        ]),
    );
    const base = reference === undefined ? undefined : notes.spare(() => baseFor(reference, path));
    if (base) result = mergeGroups(base, result, path, count);
    open.delete(group);
    done.set(group, result).set(result, result);
    return result;
  }

  return expand(file, []);
}

/** Every token of a file, by its dotted path. What is neither a token nor a group goes to `notes`. */
export function tokensOf(file: Json, notes?: Notes): Map<string, Token> {
  const tokens = new Map<string, Token>();
  const count = counter();
  function visit(group: Json, at: string[], outerType: unknown): void {
    const groupType = group.$type ?? outerType;
    for (const [name, node] of Object.entries(group)) {
      if (!isChild(name)) continue;
      const path = [...at, name];
      const key = path.join('.');
      count(path);
      if (/[{}]/.test(name)) {
        notes?.fault(path, `The name ${quote(name)} has "{" or "}". Rename it.`);
      } else if (!isObject(node)) {
        const fix = `Write it as { "$value": ${quote(node)} }`;
        notes?.fault(path, `${quote(node)} is neither a token nor a group. ${fix}.`);
      } else if (!isToken(node)) visit(node, path, groupType);
      else if (tokens.has(key)) notes?.fault(path, 'Two tokens have this path. Rename one.');
      else tokens.set(key, { path, node, groupType });
    }
  }
  visit(file, [], undefined);
  return tokens;
}
