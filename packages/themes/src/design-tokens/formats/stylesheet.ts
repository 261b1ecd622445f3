import { splitArguments } from '../../color/resolve.js';
import type { Opened } from '../files/files.js';
import { counter } from '../groups.js';
import { fail, type Json, put } from '../json.js';
import type { Notes } from '../notes.js';
import { type Block, blocksOf } from './css-rules.js';
import { type Scope, scopeReader } from './css-scopes.js';
import { type Axis, schemeOf, type Source } from './source.js';

/** The `$type` of a token whose value is CSS text, with aliases in place of `var()`. */
export const CSS_TYPE = 'css';

interface Rule {
  readonly block: Block;
  readonly scope: Scope;
  readonly properties: [name: string, value: string][];
}

const tokenName = (property: string): string => property.replace(/^--(tansy-(custom-)?)?/i, '');

function propertiesOf({ declarations }: Block): Rule['properties'] {
  // Tailwind passes a page's property on under the same name.
  const says = ([name, value]: [string, string]): boolean =>
    name.startsWith('--') && !/^(initial|inherit|unset|)$/i.test(value) && value !== `var(${name})`;
  return [...declarations].filter(says).map(([name, value]) => [tokenName(name), value]);
}

/** The value in one scheme, with an alias for each `var()` that the stylesheet sets. */
function withAliases(value: string, isSet: (name: string) => boolean, side: 0 | 1): string {
  const open: [start: string, inside: string][] = [['', '']];
  for (const [piece] of value.matchAll(/"[^"]*"?|'[^']*'?|[\w-]+\(?|[^]/g)) {
    if (piece.endsWith('(') && !/^["']/.test(piece) && open.length < 32) open.push([piece, '']);
    else if (piece !== ')' || open.length === 1) open.at(-1)![1] += piece;
    else {
      const [start, inside] = open.pop()!;
      const isVar = /^(var|--theme)\($/i.test(start);
      const [first = '', ...rest] =
        isVar || /^light-dark/i.test(start) ? splitArguments(inside) : [];
      let text = `${start}${inside.trim()})`;
      if (isVar && isSet(tokenName(first))) text = `{${tokenName(first)}}`;
      else if (rest.length) text = isVar || side ? rest.join(', ') : first;
      open.at(-1)![1] += text;
    }
  }
  return open.flat().join('');
}

/** Blocks such as `.acme-dark`, which are known for the dark scheme by setting the root's properties again. */
function darkRulesAmong(blocks: readonly Omit<Rule, 'scope'>[], rules: readonly Rule[]): Rule[] {
  if (rules.some(({ scope }) => scope.scheme ?? scope.theme)) return [];
  const names = new Set(rules.flatMap(({ properties }) => properties.map(([name]) => name)));
  const found = blocks.find(
    ({ block: { prelude }, properties }) =>
      /^(:root|html|body)?\.[\w-]+$/i.test(prelude) &&
      schemeOf(prelude) === 'dark' &&
      properties.filter(([name]) => names.has(name)).length > Math.max(1, properties.length / 2),
  );
  return found ? [{ ...found, scope: { scheme: 'dark' } }] : [];
}

function rulesOf(sheets: readonly Opened[]): Rule[] {
  const scopesOf = scopeReader();
  const filled = sheets
    .flatMap(({ name, css }) => {
      // Of several sheets, one called "dark.css" is for that scheme, though it sets the root.
      const isDark = sheets.length > 1 && schemeOf(name) === 'dark';
      const around: Scope = isDark ? { scheme: 'dark' } : {};
      return blocksOf(css!).map((block) => ({ block, around, properties: propertiesOf(block) }));
    })
    .filter(({ properties }) => properties.length);
  const rules = filled.flatMap((each) =>
    scopesOf(each.block).map((scope) => ({ ...each, scope: { ...each.around, ...scope } })),
  );
  // With nothing on the root, the app's own wrapper has the tokens.
  const own: Rule[] = rules.length
    ? rules
    : filled.slice(0, 1).map((each) => ({ ...each, scope: {} }));
  own.push(...darkRulesAmong(filled, own));
  if (!own.length) {
    fail(
      [],
      'The stylesheet sets no custom property. Give one such as ":root { --primary: #0b7 }".',
    );
  }
  // Tailwind puts `@theme` in a layer, so the root's own properties win.
  const weight = ({ block, scope }: Rule): number =>
    /^@theme/i.test(block.prelude) ? -1 : Object.keys(scope).length;
  return own.sort((a, b) => weight(a) - weight(b));
}

function contextsOf(rules: readonly Rule[]): [Axis, Map<string, Scope>] {
  const themes = new Set(rules.flatMap(({ scope }) => scope.theme ?? []));
  const says = (rule: Rule, name: string, value: string): boolean =>
    rule.block.declarations.get(name)?.toLowerCase() === value;
  const size = (theme?: string): number =>
    rules
      .filter(({ scope }) => scope.theme === theme)
      .reduce((sum, { properties }) => sum + properties.length, 0);
  const hasSchemes = rules.some(
    ({ scope, properties }) =>
      scope.scheme ?? properties.some(([, value]) => /light-dark\(/i.test(value)),
  );
  const [first] = themes;
  // The root may hold only what the named themes share.
  const isRootWhole = first === undefined || size(undefined) * 2 > size(first);
  const scopes = new Map<string, Scope>();
  if (isRootWhole) scopes.set('light', { scheme: 'light' });
  if (hasSchemes) scopes.set('dark', { scheme: 'dark' });
  for (const theme of themes) scopes.set(theme, { theme, scheme: 'light' });
  for (const { scope } of rules) {
    if (scope.theme && scope.scheme === 'dark') scopes.set(`${scope.theme}-dark`, scope);
  }
  const marked = (name: string, value: string): string | undefined => {
    const found = rules.find((rule) => says(rule, name, value))?.scope;
    return found?.theme ?? found?.scheme;
  };
  const usual = marked('default', 'true') ?? (isRootWhole ? 'light' : undefined);
  const twin = themes.size === 2 && !hasSchemes ? marked('color-scheme', 'dark') : undefined;
  const dark = marked('prefersdark', 'true') ?? twin;
  const contexts = [...scopes.keys()];
  const light =
    usual === undefined || usual === dark ? contexts.find((each) => each !== dark) : usual;
  const axis = { name: 'theme', contexts, usual: dark ? light : usual, dark, needsUsual: true };
  return [axis, scopes];
}

/** The custom properties that stylesheets set for the whole page. Each theme and scheme is a context. */
export function fromStylesheets(sheets: readonly Opened[], notes: Notes): Source {
  const rules = rulesOf(sheets);
  const [axis, scopes] = contextsOf(rules);
  return {
    axes: axis.contexts.length > 1 ? [axis] : [],
    layers(choice) {
      const { theme, scheme } = scopes.get(choice.get(axis) ?? axis.contexts[0]!) ?? {};
      const holds = ({ scope }: Rule): boolean =>
        (scope.theme ?? theme) === theme && (scope.scheme ?? scheme) === scheme;
      const values = new Map(rules.filter(holds).flatMap(({ properties }) => properties));
      const tree: Json = {};
      const [count, missing] = [counter(), new Set<string>()];
      for (const [name, value] of values) {
        count([name]);
        const $value = withAliases(value, (each) => values.has(each), scheme === 'dark' ? 1 : 0);
        put(tree, [name], { $type: CSS_TYPE, $value });
        for (const [, property] of $value.matchAll(/\bvar\((--[\w-]+)/gi)) missing.add(property!);
      }
      if (missing.size) {
        const names = `${[...missing].slice(0, 3).join(', ')}${missing.size > 3 ? ' and more' : ''}`;
        const isPalette = [...missing].some((name) => /^--color-[a-z]+-\d+$/.test(name));
        const fix = isPalette
          ? "Give Tailwind's theme.css too"
          : 'Give the stylesheet that does too';
        notes.warn([], `No file sets ${names}, so a token that uses one fills no role. ${fix}.`);
      }
      return [tree];
    },
  };
}
