import type { TokenValue } from '@tansy/elements/internal';
import { attempt, DesignTokenError, fail, member, quote, textIn } from '../json.js';
import type { Resolved } from '../resolve.js';
import { pixelsOf, ROOT_FONT_SIZE } from '../values/arithmetic.js';
import { kindOfType } from '../values/kinds.js';
import { meant } from '../values/meaning.js';
import { type Pair, type Reading, valueAs } from '../values/token-values.js';
import { kindOfRole, type Role } from './roles.js';

/** What filled a role, and why. */
export interface RoleSource {
  /** `mapped` by `roles`, `named` by its path, `guessed` from a usual name, or `derived` from other roles. */
  readonly how: 'mapped' | 'named' | 'guessed' | 'derived';
  /** The token's path, or two, for light and dark. None for a role that was derived. */
  readonly tokens: readonly string[];
  /** The same, as a sentence. */
  readonly reason: string;
}

/** A role's token and value. */
interface Fill extends RoleSource {
  readonly pair: Pair;
  readonly value: TokenValue;
}

/** The filled roles of an import. */
export type Fills = Map<Role, Fill>;

function tokenAt(
  pairs: ReadonlyMap<string, Pair>,
  key: string,
  side: number,
): Resolved | undefined {
  const token = (pairs.get(key) ?? pairs.get(`${key}.$root`))?.[side];
  const dot = key.lastIndexOf('.');
  const holder = token ? undefined : pairs.get(key.slice(0, dot))?.[side];
  const name = key.slice(dot + 1);
  const style = holder && meant('typography', holder.value, holder.path);
  const value = member(style, name);
  if (!holder || value === undefined) return token;
  const size = pixelsOf(textIn(member(style, 'fontSize')));
  const height = name === 'lineHeight' ? pixelsOf(textIn(value)) : undefined;
  const own = height && size ? height / size : value;
  return {
    path: [...holder.path, name],
    node: {},
    groupType: undefined,
    type: undefined,
    value: own,
  };
}

/** The tokens at two paths, each of which may also name a member of a typography token. */
export function pairAt(
  pairs: ReadonlyMap<string, Pair>,
  keys: readonly string[],
): Pair | undefined {
  const [light, dark] = keys.map((key, side) => tokenAt(pairs, key, side));
  return light && dark && [light, dark];
}

/** Whether a token's type lets it fill a role. With `isStrict`, a number is no length and no time. */
export function fits(role: Role, type: unknown, isStrict = false): boolean {
  const [kind, wanted] = [kindOfType(type), kindOfRole(role)];
  if (
    !kind ||
    kind === wanted ||
    (/^(lineHeight|letterSpacing)$/.test(wanted) && kind === 'dimension')
  )
    return true;
  if (kind !== 'number') return false;
  return (
    /^(lineHeight|opacity|fontWeight)$/.test(wanted) ||
    (!isStrict && /^(dimension|duration|letterSpacing)$/.test(wanted))
  );
}

/** A token as the value of a role. Throws if it cannot be. */
export function valueFor(role: Role, pair: Pair, reading: Reading): TokenValue {
  const kind = kindOfRole(role);
  for (const { type, path, value, fault } of pair) {
    if (fault) throw fault;
    if (fits(role, type)) continue;
    const kinds = `a ${textIn(type)}, and the role ${role} takes a ${kind}`;
    fail(path, `${quote(value)} is ${kinds}. Name another token.`);
  }
  const value = valueAs(kind, pair, reading);
  const { path, value: given } = pair[0];
  const isBare = kind === 'lineHeight' && !reading.isLiteral && /^[\d.]+$/.test(textIn(given));
  const pixels = isBare ? pixelsOf(value as string) : undefined;
  if (!pixels) return value;
  // The role is for text of every size, so it must be a ratio.
  const [ratio, unit] =
    pixels >= 100
      ? [pixels / 100, '%']
      : [pixels / ROOT_FONT_SIZE, `px on ${ROOT_FONT_SIZE}px text`];
  const text = String(Number(ratio.toFixed(4)));
  reading.notes?.warn(
    path,
    `${pixels} is read as ${pixels}${unit}, so ${role} is ${text}. Give a ratio to be sure.`,
  );
  return text;
}

/** As {@link valueFor}, but it gives nothing for a fault, and warns of nothing. */
export function tryValueFor(role: Role, pair: Pair, reading: Reading): TokenValue | undefined {
  const value = attempt(() => valueFor(role, pair, { ...reading, notes: undefined }));
  return value instanceof DesignTokenError ? undefined : value;
}

/** The paths of a pair, once if they are the same. */
export const keysOf = (pair: Pair): string[] => [
  ...new Set(pair.map(({ path }) => path.join('.'))),
];
