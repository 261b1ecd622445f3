import { token, tone } from '@tansy/elements';
import { hyphenate } from '@tansy/html/internal';
import type { CustomTokens, Theme } from '../theme.js';
import { customVariables } from './custom-variables.js';

/** Tailwind has its own `4`, `bold`, `mono` and `tight`, so all but colours take `ui`. */
const PREFIXES: Readonly<Record<string, string>> = {
  color: 'color',
  tone: 'color-tone',
  space: 'spacing-ui',
  controlHeight: 'spacing-ui-control',
  fontSize: 'text-ui',
  lineHeight: 'leading-ui',
  letterSpacing: 'tracking-ui',
  motion: 'transition-duration-ui',
};

function nameOf(group: string, name: string): string {
  return group === 'motion' && name === 'easing'
    ? '--ease-ui'
    : `--${PREFIXES[group] ?? `${hyphenate(group)}-ui`}-${hyphenate(name)}`;
}

/** The declarations of Tailwind's theme variables. Each reads its token as a widget does. */
export function tailwindVariables(theme: Theme): string[] {
  const own = Object.entries({ ...token, tone }).flatMap(([group, values]) =>
    Object.entries<string>(values).map(([name, value]) => `${nameOf(group, name)}: ${value}`),
  );
  return [...own, ...customVariables(theme.custom as CustomTokens)];
}
