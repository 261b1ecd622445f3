import { hyphenate, show, warn } from '@tansy/html/internal';
import type { RuntimeClass } from '../element/recipe.js';
import type { PropKind } from '../element/types.js';

/** A prop of a custom element. */
export interface Declared {
  readonly name: string;
  readonly attribute: string;
  readonly kind: PropKind;
}

const KINDS = /^(string|number|boolean|auto|content|object)$/;
// The host has these itself, and they mean the host.
const NATIVE = /^(id|class|children)$/;

function kindOf(Class: RuntimeClass, name: string, given: unknown): PropKind {
  const { kind = given, default: fallback } = given as { kind?: unknown; default?: unknown };
  if (Array.isArray(kind) || (typeof kind === 'string' && KINDS.test(kind)))
    return kind as PropKind;
  if (typeof kind === 'object')
    return KINDS.test(typeof fallback) ? (typeof fallback as PropKind) : 'object';
  throw new TypeError(
    `${Class.name}: the prop ${name} has the kind ${show(kind)}. Use "string", "number", "boolean", ` +
      '"auto", "content", "object" or a list of keywords.',
  );
}

/** The props of a class that become properties. One with only a default has that default's kind. */
export function declaredProps(Class: RuntimeClass): Declared[] {
  return Object.entries(Class.props ?? {})
    .filter(([name]) => !NATIVE.test(name))
    .map(([name, given]) => ({
      name,
      attribute: hyphenate(name),
      kind: kindOf(Class, name, given),
    }));
}

const numberIn = (text: string): number | undefined =>
  text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What a prop is once it is taken away. A widget keeps state that has no prop, so that is emptied. */
const without = (name: string): unknown =>
  name === 'open' ? false : /^(value|checked)$/.test(name) ? null : undefined;

/** A prop's value from an attribute's text. Text that does not fit gives a warning, and the default. */
export function fromAttribute(
  tag: string,
  { name, attribute, kind }: Declared,
  text: string | null,
): unknown {
  if (text === null) return without(name);
  // Some frameworks spell a flag out.
  if (kind === 'boolean') return text !== 'false';
  if (kind === 'auto') return numberIn(text) ?? text;
  if (kind === 'string' || kind === 'content') return text;
  if (kind === 'number' && !text.trim()) return undefined;
  const [value, wanted] =
    kind === 'number'
      ? [numberIn(text), 'a number']
      : kind === 'object'
        ? [jsonIn(text), 'JSON, or set the property']
        : [kind.find((keyword) => String(keyword) === text), `one of ${kind.join(', ')}`];
  if (value === undefined)
    warn(`<${tag}> ignores ${attribute}=${show(text)}, and uses its default. Give ${wanted}.`);
  return value;
}

/** A prop's value from a property's. Templates often give text where the prop takes something else. */
export function fromProperty(tag: string, prop: Declared, value: unknown): unknown {
  const holdsState = /^(value|checked)$/.test(prop.name);
  if (value == null) return without(prop.name);
  if (typeof value !== 'string') return value;
  if (value === '' && holdsState && (prop.kind === 'number' || prop.kind === 'object')) return null;
  // Vue takes a keyword away with empty text.
  if (value === '' && Array.isArray(prop.kind) && !prop.kind.includes('')) return undefined;
  return prop.kind === 'object' ? (jsonIn(value) ?? value) : fromAttribute(tag, prop, value);
}
