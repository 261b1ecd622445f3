import { Tier, weighted } from '@tansy/html/internal';

// The weight of a reset is not enough, and one class of the page's own still wins.
const rule = (selector: string, body: string): string =>
  `${weighted(selector, Tier.base)}{${body}}`;

/** The rule that has a widget's root fill its host. */
export const fillRule = (host: string): string =>
  rule(`${host} > [data-part=root]`, 'min-inline-size:100%');

/** The CSS of a tag's hosts. */
export const hostRules = (tag: string, display: string): string =>
  rule(`${tag}:not([hidden])`, `display:${display};max-inline-size:100%`) + fillRule(tag);
