import { View } from '@tansy/html/internal';
import { INSTANCE, instanceOf } from '../element/instance.js';

const MAX_TEXT = 200;
const MAX_ITEMS = 20;
const MAX_DEPTH = 4;
const MAX_VALUES = 200;

/** Shortens text, and spells out characters that would hide or reorder what is around them. */
export function tame(text: string): string {
  const short = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
  return short.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Any value as one line of bounded text. Atoms are unwrapped, and no getter is run. */
export function describe(root: unknown): string {
  const path: object[] = [];
  let left = MAX_VALUES;

  function list<Item>(items: Iterable<Item>, size: number, each: (item: Item) => string): string {
    const shown: string[] = [];
    for (const item of items) {
      if (shown.length === MAX_ITEMS || left <= 0 || path.length > MAX_DEPTH) break;
      shown.push(each(item));
    }
    if (shown.length < size) shown.push(`… ${size - shown.length} more`);
    return shown.join(', ');
  }

  function field(owner: object, key: string | number): string {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    return found?.get ? '(getter)' : any(found?.value);
  }

  function object(value: object): string {
    if (value instanceof View || '_$litType$' in value) return '(view)';
    if (INSTANCE in value) return `<${tame(instanceOf(value).name)}>`;
    if (value instanceof Node) return `(DOM ${tame(value.nodeName.toLowerCase())})`;
    if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
    if (value instanceof Error || value instanceof RegExp) return tame(String(value));
    if (value instanceof Set) return `Set {${list(value, value.size, any)}}`;
    if (value instanceof Map) {
      return `Map {${list(value, value.size, ([key, item]) => `${any(key)} → ${any(item)}`)}}`;
    }
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const items = value as unknown[];
      return `[${list(items.keys(), items.length, (index) => field(items, index))}]`;
    }
    const [get, peek] = ['get', 'peek'].map((key) => Object.getOwnPropertyDescriptor(value, key));
    if (typeof get?.value === 'function' && typeof peek?.value === 'function') {
      return any(peek.value());
    }
    const keys = Object.keys(value);
    const name = String(Object.getPrototypeOf(value)?.constructor?.name ?? 'Object');
    const fields = list(keys, keys.length, (key) => `${tame(key)}: ${field(value, key)}`);
    return `${name === 'Object' ? '' : `${tame(name)} `}{${fields}}`;
  }

  function any(value: unknown): string {
    left--;
    if (typeof value === 'string') return `"${tame(value)}"`;
    if (typeof value === 'function') return '(function)';
    if (typeof value !== 'object' || !value) return tame(String(value));
    if (path.includes(value)) return '(cycle)';
    path.push(value);
    try {
      return object(value);
    } catch {
      return '(unreadable)';
    } finally {
      path.pop();
    }
  }

  return any(root);
}

/** The own fields of an object, each described. */
export function describeFields(owner: object, skip?: string): Record<string, string> {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(owner));
  return Object.fromEntries(
    fields
      .filter(([name]) => name !== skip)
      .map(([name, field]) => [name, 'value' in field ? describe(field.value) : '(getter)']),
  );
}
