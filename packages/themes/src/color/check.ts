import type { Family } from '@tansy/elements/internal';
import type { CoreColor } from './pairs.js';

/** A colour token in one scheme. `color` is hex, or the token's text if that cannot be computed. */
export interface TokenColor {
  /**
   * Its type has the tokens that every theme has. It may also be an optional one that the theme sets.
   * For a colour that a shared part spells out, it is the token whose place that takes.
   */
  readonly token: CoreColor;
  readonly color: string;
  /** The shared part that has the pair, if it is not one of the tokens' own. */
  readonly part?: Family;
  /** The selectors and queries, within that part's style, under which the pair shows. */
  readonly state?: string;
}

/** A pair that lacks contrast, and passes since the theme waives it. */
interface WaivedCheck {
  readonly scheme: 'light' | 'dark';
  readonly foreground: TokenColor;
  readonly background: TokenColor;
  readonly needed: number;
  readonly status: 'pass';
  readonly ratio: number;
  /** The waiver's reason. */
  readonly waiver: string;
}

// The formatter would add brackets, and api/report.json holds this type as text.
// prettier-ignore
/** One colour on another, in one scheme. */
export type ContrastCheck = {
  readonly scheme: 'light' | 'dark';
  readonly foreground: TokenColor;
  readonly background: TokenColor;
  readonly needed: number;
} & (
  | { readonly status: 'pass'; readonly ratio: number }
  | {
      readonly status: 'fail';
      /** Rounded down to two decimals, so that it never seems to reach `needed`. */
      readonly ratio: number;
      /** The nearest colour that passes. `value` is the token with it, and with the other scheme as it was. */
      readonly fix: TokenColor & { readonly value: readonly [light: string, dark: string] };
    }
  | { readonly status: 'unknown'; readonly ratio?: undefined; readonly reason: string }
) | WaivedCheck;
