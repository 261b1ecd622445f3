// What a server's markup and its adoption in a browser agree on.
import { hash } from '../styles/hash.js';

/**
 * How much a server wrote. If adoption finds as much, all else in the page is someone else's, such as
 * an extension's, and is left alone.
 */
export interface Tally {
  elements: number;
  /** The number of elements and attributes, and the length of all text and classes. */
  weight: number;
}

/** Stands for a `style` attribute, which a strict content policy would block, and names its rule. */
export const STYLE_MARK = 'data-tansy-style';

/** Elements that have no content, and so no end tag. */
export const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Elements whose content a parser takes as text, or may. They are filled again, not adopted. */
export const TEXT_ONLY = /^(script|style|textarea|title|noscript|iframe|xmp|noembed|noframes)$/;

/** Whether a user or a control's state decides an attribute, so that it is neither compared nor counted. */
export function isState(tag: string, name: string): boolean {
  if (tag === 'input') return name === 'value' || name === 'checked';
  return tag === 'option' ? name === 'selected' : tag === 'details' && name === 'open';
}

/** Markup between two comments, so that it can be passed over whole. */
export function rangeAround(label: string, markup: string): string {
  return `<!--[${label}-->${markup}<!--]-->`;
}

/** The label of the range around raw markup. */
export function labelOf(markup: string): string {
  return `=${hash(markup)}`;
}
