import { CSS_TYPE } from './formats/stylesheet.js';
import { expandGroups, namesIn, type Token, tokensOf } from './groups.js';
import {
  attempt,
  DesignTokenError,
  extensionOf,
  fail,
  field,
  isObject,
  type Json,
  LIMITS,
  loose,
  member,
  quote,
  refuse,
} from './json.js';
import type { Notes } from './notes.js';
import { calculate } from './values/arithmetic.js';
import { modified } from './values/colors.js';
import { inText } from './values/in-text.js';

/** A token with every reference followed. */
export interface Resolved extends Token {
  readonly type: unknown;
  readonly value: unknown;
  /** Why it has no value. */
  readonly fault?: DesignTokenError;
  /** Why it has its light value in the dark. */
  readonly darkFault?: DesignTokenError;
}

/** What resolving needs besides the tokens. */
export interface Surroundings {
  readonly notes: Notes;
  /** Whether a `$ref` may name this file, because its tokens are among those given. */
  readonly isGiven: (path: string) => boolean;
}

const ALIAS = /\{[^{}]+\}/g;

function referenceIn(value: unknown): unknown {
  if (typeof value !== 'string') return isObject(value) ? value.$ref : undefined;
  return /^\s*\{[^{}]+\}\s*$/.test(value) ? value.trim() : undefined;
}

/** Finds the one token that an alias means, though it differs in case or spaces or leaves out a collection. */
function looseFinder(tokens: ReadonlyMap<string, Token>): (names: string[]) => Token | undefined {
  const plain = (names: readonly string[]): string =>
    loose(names.join('.'))
      .replaceAll('/', '.')
      .replace(/^@|\.\$root$/g, '');
  let indexes: Map<string, Token | undefined>[] | undefined;
  const index = (from: number): Map<string, Token | undefined> => {
    const found = new Map<string, Token | undefined>();
    for (const token of tokens.values()) {
      const key = plain(token.path.slice(from));
      if (!token.node.$aside) found.set(key, found.has(key) ? undefined : token);
    }
    return found;
  };
  return (names) => {
    const [whole, inner] = (indexes ??= [index(0), index(1)]);
    const key = plain(names);
    // The older spelling names the value too.
    return whole!.get(key) ?? whole!.get(key.replace(/\.value$/, '')) ?? inner!.get(key);
  };
}

/** The tokens of a file as they are in one scheme, by dotted path. */
export function resolveTokens(
  source: Json,
  scheme: 'light' | 'dark',
  { notes, isGiven }: Surroundings,
): Map<string, Resolved> {
  const file = expandGroups(source, notes);
  const tokens = tokensOf(file, notes);
  const findLoosely = looseFinder(tokens);
  let values = 0;

  function spend(count: number, trail: string[]): void {
    if ((values += count) <= LIMITS.values) return;
    refuse([trail[0]!], `Aliases expand past the limit of ${LIMITS.values} values. Use fewer.`);
  }

  function valueOf({ node, path }: Token): unknown {
    const dark = scheme === 'dark' ? extensionOf(node, path).dark : undefined;
    return dark ?? ('$value' in node ? node.$value : { $ref: node.$ref });
  }

  function namesOf(reference: unknown): string[] | undefined {
    const [, path, pointer] =
      /^([^#{]+)(#\/.*)$/.exec(typeof reference === 'string' ? reference : '') ?? [];
    return namesIn(path && isGiven(path) ? pointer : reference);
  }

  /** The token that a reference leads into, and the names that are left. */
  function locate(names: string[]): [Token | undefined, string[]] {
    const end = names.findIndex((name) => name.startsWith('$') && name !== '$root');
    const own = names.slice(0, end < 0 ? undefined : end);
    const rest = end < 0 ? [] : names.slice(end);
    const token = tokens.get(own.join('.'));
    if (token || !own.length || (rest[0] ?? '$value') !== '$value') return [token, rest];
    const found = findLoosely(own);
    const holder = found ? undefined : tokens.get(own.slice(0, -1).join('.'));
    // An alias may name a member of a composite value.
    return holder ? [holder, ['$value', own.at(-1)!, ...rest.slice(1)]] : [found, rest];
  }

  function follow(reference: unknown, from: Token, trail: string[]): unknown {
    const names = namesOf(reference);
    if (!names) {
      const fix = 'Point into this file or another that is given, as in "#/color/blue/$value"';
      fail(from.path, `$ref is ${quote(reference)}. ${fix}.`);
    }
    const [token, [property = '$value', ...inside]] = locate(names);
    const inValue = token && property === '$value';
    const key = (inValue ? [...token.path, ...inside] : names).join('.');
    if (trail.includes(key)) {
      const circle = [...trail.slice(trail.indexOf(key)), key].join(' → ');
      fail(from.path, `Aliases go in a circle: ${circle}. Give one of them a value.`);
    }
    if (trail.length > LIMITS.chain) {
      refuse([trail[0]!], `Aliases pass the limit of ${LIMITS.chain} links. Shorten the chain.`);
    }
    const next = [...trail, key];
    if (inValue && !inside.length) return resolveToken(token, next);
    let found = inValue ? valueOf(token) : names.reduce<unknown>(member, file);
    if (names.every((name) => !name.startsWith('$')) && !token && isObject(found)) {
      fail(from.path, `${quote(reference)} is a group. Name one of its tokens, such as its $root.`);
    }
    for (const name of inValue ? inside : []) {
      found = member(referenceIn(found) ? resolve(found, token!, next) : found, name);
    }
    if (found === undefined) {
      const fix = 'Check its spelling, or add that token or its file';
      fail(from.path, `${quote(reference)} leads to nothing. ${fix}.`);
    }
    return resolve(found, token ?? from, next);
  }

  function resolveText(text: string, token: Token, trail: string[]): string {
    // In CSS, a slash or a minus between two values is no arithmetic.
    const sum = (each: string): string =>
      token.node.$type === CSS_TYPE ? each : (calculate(each) ?? each);
    const filled = text.replace(ALIAS, (alias) => {
      const piece = inText(follow(alias, token, trail), alias, token.path);
      spend(piece.length >> 3, trail);
      return sum(piece);
    });
    return filled === text ? text : sum(filled);
  }

  function resolve(value: unknown, token: Token, trail: string[]): unknown {
    spend(typeof value === 'string' ? 1 + (value.length >> 3) : 1, trail);
    const reference = referenceIn(value);
    if (reference !== undefined) return follow(reference, token, trail);
    // Braces between quotes are text.
    if (typeof value === 'string')
      return /["'][^"'{]*\{/.test(value) && token.node.$type !== CSS_TYPE
        ? value
        : resolveText(value, token, trail);
    if (Array.isArray(value)) return value.map((each) => resolve(each, token, trail));
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, resolve(each, token, trail)]),
    );
  }

  function resolveToken(token: Token, trail: string[]): unknown {
    const { node, path } = token;
    const value = resolve(valueOf(token), token, trail);
    const modifier =
      field(field(node.$extensions, 'studio.tokens'), 'modify') ??
      (typeof node.alpha === 'number' ? { type: 'alpha', value: node.alpha } : undefined);
    if (!modifier) return value;
    spend(16, trail);
    return modified(value, resolve(modifier, token, trail), path);
  }

  // Its own type comes first, then that of the token that it stands for, then its group's.
  function typeOf(token: Token): unknown {
    const [target, rest] = locate(namesOf(referenceIn(valueOf(token))) ?? []);
    const whole = target && (rest[0] ?? '$value') === '$value' && rest.length < 2;
    return token.node.$type ?? (whole ? typeOf(target) : undefined) ?? token.groupType;
  }

  return new Map(
    [...tokens].map(([key, token]): [string, Resolved] => {
      // The value first, which finds any circle.
      const value = attempt(() => resolveToken(token, [key]));
      if (!(value instanceof DesignTokenError))
        return [key, { ...token, value, type: typeOf(token) }];
      return [
        key,
        { ...token, value: undefined, type: token.node.$type ?? token.groupType, fault: value },
      ];
    }),
  );
}
