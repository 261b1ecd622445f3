import { token } from '@tansy/elements';
import {
  defaultTokens,
  follows,
  tokenProperty,
  tokenText,
  type TokenValue,
} from '@tansy/elements/internal';
import { hash, SCHEME_PROPERTY, show, Tier, UNSTYLED, weighted } from '@tansy/html/internal';
import { customProperty, flatten } from './custom-tokens.js';
import { partRules } from './part-rules.js';
import { checkScheme, COLOR_SCHEMES, type Scheme } from './scheme.js';
import { isSelector } from './selector.js';
import { checkTheme, type CustomTokens, type Theme } from './theme.js';

/** Options of {@link toCss}. */
export interface CssOptions {
  /** The elements whose subtrees get the theme. By default `:root`, the whole page. */
  selector?: string;
  /** Fixes the scheme. By default it is the saved one, or else the system's. */
  scheme?: Scheme;
  /** The cascade layer for the rules. */
  layer?: string;
}

/** What `tone` is in a part that has none. */
const NO_TONE = [
  `--tansy-tone-solid: ${token.color.neutral}`,
  `--tansy-tone-solid-hover: ${token.color.neutralHover}`,
  `--tansy-tone-on-solid: ${token.color.onNeutral}`,
  `--tansy-tone-soft: ${token.color.neutralSoft}`,
  `--tansy-tone-soft-hover: ${token.color.neutralSoftHover}`,
  `--tansy-tone-text: ${token.color.neutralText}`,
];

function declarationsOf({ tokens, custom, unstyled }: Theme): string[] {
  const lines = [`${UNSTYLED}: ${unstyled ? 1 : 0}`];
  const given = tokens as unknown as Record<string, Record<string, TokenValue> | undefined>;
  for (const [group, defaults] of Object.entries(defaultTokens)) {
    for (const [name, value] of Object.entries<TokenValue>({ ...defaults, ...given[group] })) {
      // Left unset, it follows the other token at each place of use, where the page may have changed that.
      const text = follows(group, name, value) ? 'initial' : tokenText(value);
      lines.push(`${tokenProperty(group, name)}: ${text}`);
    }
  }
  for (const [path, value] of flatten(custom as CustomTokens)) {
    lines.push(`${customProperty(path)}: ${tokenText(value)}`);
  }
  return lines;
}

/** A theme's rules for the subtrees of `selector`. */
export function themeRules(theme: Theme, selector: string, scheme?: Scheme): string {
  const parts = partRules(theme).join('\n  ');
  const id = `t${hash(parts)}`;
  // A host has no features for `:not()` to test, so it takes its weight from a selector beside it.
  const root = selector.includes(':host')
    ? `:is(:where(${selector}), ${'_ '.repeat(Tier.theme).trim()})`
    : weighted(selector, Tier.theme);
  const lines = [
    ...(scheme ? [`${SCHEME_PROPERTY}: ${COLOR_SCHEMES[scheme]}`] : []),
    // A bundler that rewrites `light-dark()` for older browsers goes by this line.
    `color-scheme: ${COLOR_SCHEMES[scheme ?? 'system']}`,
    `color-scheme: var(${SCHEME_PROPERTY}, ${COLOR_SCHEMES.system})`,
    `color: ${token.color.text}`,
    `background-color: ${token.color.canvas}`,
    `--tansy-theme: ${id}`,
    ...NO_TONE,
    ...declarationsOf(theme),
  ];
  const still = `${tokenProperty('motion', 'fast')}: 0s; ${tokenProperty('motion', 'normal')}: 0s`;
  return [
    `${root} {\n${lines.map((line) => `  ${line};\n`).join('')}}`,
    `@media (prefers-reduced-motion: reduce) {\n  ${root} { ${still}; }\n}`,
    // An inherited property finds the nearest theme at any depth, and through shadow roots.
    parts && `@container style(--tansy-theme: ${id}) {\n  ${parts}\n}`,
    theme.unstyled && `:root { ${UNSTYLED}-used: 1; }`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Throws, in the name of `caller`, unless a stylesheet can be made of these. */
export function checkCss(caller: string, theme: Theme, options: CssOptions): void {
  const { selector = ':root', scheme, layer } = options;
  checkTheme(caller, theme);
  checkScheme(caller, scheme);
  if (typeof selector !== 'string' || !isSelector(selector)) {
    throw new TypeError(`${caller}: ${show(selector)} is no selector. Give one such as ".ocean".`);
  }
  if (layer !== undefined && !/^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i.test(layer)) {
    throw new TypeError(`${caller}: ${show(layer)} is no layer name. Use one such as "tansy".`);
  }
}

/** A theme as a static stylesheet, which does what `applyTheme` does with no script. It needs no DOM. */
export function toCss(
  theme: Theme,
  { selector = ':root', scheme, layer }: CssOptions = {},
): string {
  checkCss('toCss', theme, { selector, scheme, layer });
  // The text may be put in a <style> element, which only this can end.
  const rules = themeRules(theme, selector, scheme).replace(/<(?=\/style)/gi, '\\3c ');
  return layer ? `@layer ${layer} {\n${rules}\n}\n` : `${rules}\n`;
}
