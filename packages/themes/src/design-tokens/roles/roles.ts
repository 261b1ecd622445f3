import type { Tokens } from '@tansy/elements';
import { defaultTokens } from '@tansy/elements/internal';
import { isOptional } from '../../optional-tokens.js';
import type { Kind } from '../values/kinds.js';

/** What a file's token can be to a theme: its brand colour, or a token such as `color.accent`. */
export type Role =
  | 'brand'
  | {
      [Group in keyof Tokens]: `${Group}.${keyof Tokens[Group] & (string | number)}`;
    }[keyof Tokens];

const KINDS: Record<string, Kind> = {
  brand: 'color',
  color: 'color',
  font: 'fontFamily',
  fontWeight: 'fontWeight',
  lineHeight: 'lineHeight',
  letterSpacing: 'letterSpacing',
  opacity: 'opacity',
  shadow: 'shadow',
  motion: 'duration',
  'motion.easing': 'cubicBezier',
};

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.\$root$|[\s._/-]/g, '')
    .replace(/^colou?rs?/, 'color');

let roles: Map<string, Role> | undefined;

/** The role that a dotted path names, whatever its case and separators. An optional token's only `withOptional`. */
export function roleNamed(path: string, withOptional = false): Role | undefined {
  roles ??= new Map(
    Object.entries(defaultTokens)
      .flatMap(([group, values]) => Object.keys(values).map((name) => `${group}.${name}` as Role))
      .map((role): [string, Role] => [plain(role), role])
      .concat([
        ['brand', 'brand'],
        ['colorbrand', 'brand'],
      ]),
  );
  const role = roles.get(plain(path));
  const [group = '', name = ''] = role?.split('.') ?? [];
  return withOptional || !isOptional(group, name) ? role : undefined;
}

/** The kind of value that a role takes. */
export function kindOfRole(role: Role): Kind {
  return KINDS[role] ?? KINDS[role.split('.')[0]!] ?? 'dimension';
}

/** The `$type` of a role. */
export function typeOfRole(role: Role): string {
  const kind = kindOfRole(role);
  if (kind === 'letterSpacing') return 'dimension';
  return kind === 'lineHeight' || kind === 'opacity' ? 'number' : kind;
}
