import { css, type Style } from '@tansy/html';

/**
 * Sets the custom property `name` to a length, in even pixels where the browser can round, so that
 * what is centred in it stays sharp.
 */
export function evenLength(name: `--${string}`, length: string): Style {
  return css()
    .variable(name, length)
    .supports('(top: round(1px, 1px))', css().variable(name, `round(${length}, 2px)`));
}
