import { wordsIn } from '../formats/source.js';
import { field, itemsOf, loose, textIn } from '../json.js';
import type { Resolved } from '../resolve.js';

/** For each kind of value, the names that tools have for it, as a type or as a Figma scope. */
const NAMES = {
  color: 'color colour paint',
  dimension:
    'dimension size sizing spacing space gap length borderRadius radius cornerRadius borderWidth ' +
    'strokeWidth strokeFloat effectFloat widthHeight fontSize paragraphSpacing paragraphIndent',
  letterSpacing: 'letterSpacing',
  lineHeight: 'lineHeight',
  opacity: 'opacity',
  number: 'number float integer',
  duration: 'duration time',
  fontFamily: 'fontFamily fontFamilies',
  fontWeight: 'fontWeight',
  cubicBezier: 'cubicBezier easing',
  strokeStyle: 'strokeStyle',
  border: 'border stroke',
  transition: 'transition',
  shadow: 'shadow boxShadow dropShadow',
  gradient: 'gradient',
  typography: 'typography fontStyle',
} as const;

/** What a value is. These are the standard's types, and three whose bare numbers mean something else. */
export type Kind = keyof typeof NAMES;

let kinds: Map<string, Kind> | undefined;

/** The kind that a `$type` names, in any tool's spelling. */
export function kindOfType(type: unknown): Kind | undefined {
  kinds ??= new Map(
    Object.entries(NAMES).flatMap(([kind, names]) =>
      names.split(' ').map((name) => [loose(name), kind as Kind] as const),
    ),
  );
  const name = loose(textIn(type)).replace(/^custom/, '');
  return kinds.get(name) ?? kinds.get(name.replace(/s$/, ''));
}

const BY_NAME: readonly [RegExp, Kind][] = [
  [/\b(line ?heights?|leading)\b/, 'lineHeight'],
  [/\b(opacity|opacities)\b/, 'opacity'],
  [/\b(letter ?spacings?|tracking)\b/, 'letterSpacing'],
  [/\b(font ?)?weights?\b/, 'fontWeight'],
  [/\b(durations?|delay)\b/, 'duration'],
  [/\b(ratio|scale|factor|multiplier|index|count|columns)$/, 'number'],
  [
    /\b((border|corner)?(radius|radii)|rounded|spac(e|ing)|gap|padding|margin|blur|(font)?sizes?|(border)?width|height)\b/,
    'dimension',
  ],
];

/** The kind of a bare number, by its Figma scopes or else by its name. */
export function kindByUse({ node, path }: Resolved): Kind | undefined {
  const scopes = node.$scopes ?? field(node.$extensions, 'com.figma.scopes');
  const scoped = new Set(itemsOf(scopes).map(kindOfType));
  const name = wordsIn(path.join(' ')).join(' ');
  const byName = BY_NAME.find(([shape]) => shape.test(name))?.[1];
  return (scoped.size === 1 ? [...scoped][0] : undefined) ?? byName;
}
