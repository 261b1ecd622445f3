import { defaultTokens } from '@tansy/elements/internal';
import type { ThemeTokens } from '../../theme.js';
import type { Kind } from '../values/kinds.js';

/** What a file's token can be to a theme: its brand colour, or a token such as `color.accent`. */
export type Role =
  | 'brand'
  | {
      [Group in keyof ThemeTokens]: `${Group}.${keyof ThemeTokens[Group] & (string | number)}`;
    }[keyof ThemeTokens];

const KINDS: Record<string, Kind> = {
  brand: 'color',
  color: 'color',
  font: 'fontFamily',
  fontWeight: 'fontWeight',
  lineHeight: 'lineHeight',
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

/** The role that a dotted path names, whatever its case and separators. */
export function roleNamed(path: string): Role | undefined {
  roles ??= new Map(
    Object.entries(defaultTokens)
      .flatMap(([group, values]) => Object.keys(values).map((name) => `${group}.${name}` as Role))
      .map((role): [string, Role] => [plain(role), role])
      .concat([
        ['brand', 'brand'],
        ['colorbrand', 'brand'],
      ]),
  );
  return roles.get(plain(path));
}

/** The kind of value that a role takes. */
export function kindOfRole(role: Role): Kind {
  return KINDS[role] ?? KINDS[role.split('.')[0]!] ?? 'dimension';
}

/** The `$type` of a role. */
export function typeOfRole(role: Role): string {
  const kind = kindOfRole(role);
  return kind === 'lineHeight' || kind === 'opacity' ? 'number' : kind;
}
