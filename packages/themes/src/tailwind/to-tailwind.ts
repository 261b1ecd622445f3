import type { Scheme } from '../scheme.js';
import type { Theme } from '../theme.js';
import { checkCss, themeRules } from '../to-css.js';
import { tailwindVariables } from './variables.js';

/** Options of {@link toTailwind}. */
export interface TailwindOptions {
  /** Fixes the scheme. By default it is the saved one, or else the system's. */
  scheme?: Scheme;
  /** The cascade layer that `configureStyles` is given. By default `components`. */
  layer?: string;
}

const STRING_OR_URL = /url\([^"'()]*\)|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/gi;

/** Tailwind 4.0 does not see quotes in a custom property, so a string's `;` or bracket would end it. */
function withInertStrings(css: string): string {
  const escape = (found: string): string =>
    found.length > 1 ? found : `\\${found.charCodeAt(0).toString(16)} `;
  return css.replace(STRING_OR_URL, (text) =>
    /^u/i.test(text) ? text : text.replace(/\\[^]|[;{}()[\]*]/g, escape),
  );
}

/**
 * A stylesheet to import after Tailwind 4. It themes the page as `toCss` does, and its `@theme` gives
 * utilities such as `bg-accent`, which follow the theme in force where they are used. It needs no DOM.
 */
export function toTailwind(
  theme: Theme,
  { scheme, layer = 'components' }: TailwindOptions = {},
): string {
  checkCss('toTailwind', theme, { scheme, layer });
  const variables = tailwindVariables(theme).map((line) => `  ${line};\n`);
  // `inline` puts each var() in its utility. Otherwise it would be settled once, on the root.
  // Within the `@supports`, Lightning CSS leaves `light-dark()` alone, so that a saved scheme holds.
  // It does not if the colours in the condition are names.
  const css = `@theme inline {
${variables.join('')}}

@layer ${layer} {
:root { --tansy-layer: ${layer}; }
@supports (color: light-dark(#000, #fff)) {
${themeRules(theme, ':root', scheme)}
}
}
`;
  return withInertStrings(css).replace(/<(?=\/style)/gi, '\\3c ');
}
