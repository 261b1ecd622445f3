import { compile } from './compile.js';
import { hash } from './hash.js';

/**
 * Who wrote a rule, as the number of type selectors that it weighs. Each tier beats the one before
 * it and a page's reset, and all lose to one class of the page's own.
 */
export const Tier = { base: 4, theme: 8, instance: 12 } as const;

/** The custom property that is 1 in a subtree without base styles. */
export const UNSTYLED = '--tansy-unstyled';

/** Stands for that property on each element, in a browser that has no style queries. */
export const UNSTYLED_MARK = 'data-tansy-unstyled';

/** What holds for all rules. */
export interface Settings {
  layer?: string | null;
  /** Whether some theme drops the base styles. Until one does, they need no condition. */
  unstyled?: boolean;
}

/** `selector`, with the specificity of a tier in place of its own. */
export function weighted(selector: string, tier: number): string {
  return `:where(${selector}):not(${'_ '.repeat(tier).trim()})`;
}

/** The class of a style's rule. It comes from the text, so that a server and a browser agree on it. */
export function ruleClass(body: string, tier: number): string {
  return `tansy-${hash(tier + body)}`;
}

/** The CSS of a style. With `unstyledBy`, only its essentials hold in an unstyled subtree. */
export function ruleText(
  className: string,
  body: string,
  tier: number,
  unstyledBy?: 'query' | 'mark' | false,
): string {
  const whole = weighted(`.${className}`, tier);
  if (!unstyledBy) return compile(whole, body);
  return compile(whole, body, (text) =>
    unstyledBy === 'query'
      ? `@container not style(${UNSTYLED}: 1){${whole}{${text}}}`
      : `${weighted(`.${className}:not([${UNSTYLED_MARK}])`, tier)}{${text}}`,
  );
}
