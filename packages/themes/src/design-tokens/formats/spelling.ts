import { parseColor } from '../../color/color.js';
import { counter, isChild, isToken } from '../groups.js';
import { field, isObject, type Json } from '../json.js';

/** A tree of tokens in the standard spelling. */
export interface Respelt {
  readonly tree: Json;
  /** Whether any of it was spelt another way. */
  readonly isOlder: boolean;
}

const PROPERTY = /^\$(value|type|ref|extends|extensions|root|description|themes|metadata)$/i;
const OLDER = /^(value|type|extensions|darkValue)$/i;
/** What the older spelling has beside a group's tokens. */
const ASIDE = /^(type|description|_?comments?|\/\/|extensions|attributes|name|version)$/i;

const hasValue = (node: unknown): boolean =>
  field(node, '$value') !== undefined || field(node, '$ref') !== undefined;

const holdsValue = (node: unknown): boolean =>
  hasValue(node) || (isObject(node) && Object.values(node).some(holdsValue));

function holdsToken(node: unknown): boolean {
  return (
    hasValue(node) || isOlderToken(node) || (isObject(node) && Object.values(node).some(holdsToken))
  );
}

/** Whether a node has a `value` of its own, and not a token or a group of that name. */
function isOlderToken(node: unknown): boolean {
  const value = field(node, 'value');
  if (!isObject(value)) return value !== undefined;
  if (holdsValue(value) || !Object.keys(value).length) return false;
  const isTyped = typeof field(node, 'type') === 'string';
  const isMeasure = 'unit' in value || 'space' in value;
  return isTyped || isMeasure || !(isOlderToken(value) || Object.values(value).some(isObject));
}

function holdsColor(node: unknown): boolean {
  if (typeof node === 'string') return !!parseColor(node.trim());
  return typeof node === 'object' && !!node && Object.values(node).some(holdsColor);
}

/** Whether a colour stands outside every token. */
function holdsBareColor(node: unknown): boolean {
  if (!isObject(node)) return holdsColor(node);
  const isBare = ([name, each]: [string, unknown]): boolean =>
    isChild(name) && !(ASIDE.test(name) && holdsToken(node)) && holdsBareColor(each);
  return !isOlderToken(node) && Object.entries(node).some(isBare);
}

/** Early Tokens Studio wrote an alias as `$colors.blue`. */
function withBraces(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withBraces);
  if (typeof value === 'string') return value.replace(/(?<![\w.{])\$([a-z][\w.-]*)/gi, '{$1}');
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([name, each]) => [name, withBraces(each)]))
    : value;
}

function olderToken(node: Json): Json {
  const value = field(node, 'value');
  const unit = field(node, 'unit');
  const dark = field(node, 'darkValue');
  return {
    ...Object.fromEntries(Object.entries(node).filter(([name]) => !OLDER.test(name))),
    $value:
      typeof unit === 'string' && typeof value === 'number' ? { value, unit } : withBraces(value),
    $type:
      field(node, 'type') ??
      node.$type ??
      (unit === 'px' || unit === 'rem' ? 'dimension' : undefined),
    $extensions: node.$extensions ?? field(node, 'extensions'),
    ...(dark !== undefined && { $modes: { dark: { $value: dark } } }),
  };
}

/**
 * A file in the standard spelling, from `value` and `type`, properties in another case, a token
 * that is a group too, or bare values such as `{ "primary": "#0b7" }`.
 */
export function respell(file: Json): Respelt {
  const count = counter();
  const isBare = !holdsValue(file) && holdsBareColor(file);
  let isOlder = isBare;

  function visitToken(token: Json, path: string[], isOld: boolean): Json {
    const isInner = ([name, each]: [string, unknown]): boolean =>
      !name.startsWith('$') &&
      !(isOld && /^(original|attributes)$/.test(name)) &&
      (hasValue(each) || (isOld && holdsToken(each)));
    const inner = Object.entries(token).filter(isInner);
    if (!inner.length) return token;
    isOlder = true;
    const own = Object.entries(token).filter((entry) => !isInner(entry));
    return { $type: token.$type, $root: Object.fromEntries(own), ...visitGroup(inner, path) };
  }

  function visitGroup(entries: [string, unknown][], path: string[]): Json {
    const children = entries.flatMap(([name, node]): [string, unknown][] => {
      if (!isChild(name)) return [[name, node]];
      // Among bare values, only the file's own name is no token: `font.name` is one.
      const isValue = (): boolean =>
        holdsColor(node) || isObject(node) || (!!path.length && /^name$/i.test(name));
      const isAside = ASIDE.test(name) && (isBare ? !isValue() : !holdsToken(node));
      if (!isAside) return [[name, visit(node, [...path, name])]];
      return /^type$/i.test(name) && typeof node === 'string' ? [['$type', node]] : [];
    });
    return Object.fromEntries(children);
  }

  function visit(given: unknown, path: string[]): unknown {
    count(path);
    // A list of colours is a scale.
    const node =
      isBare && Array.isArray(given) && holdsColor(given)
        ? Object.fromEntries(given.entries())
        : given;
    if (!isObject(node)) return isBare ? { $value: node } : node;
    const entries = Object.entries(node).map(([name, each]): [string, unknown] => [
      PROPERTY.test(name) ? name.toLowerCase() : name,
      each,
    ]);
    const own: Json = Object.fromEntries(entries);
    if (isToken(own)) return visitToken(own, path, false);
    if (!path.length || !isOlderToken(own)) return visitGroup(entries, path);
    isOlder = true;
    return visitToken(olderToken(own), path, true);
  }

  const tree = visit(file, []) as Json;
  return { tree, isOlder };
}
