// Apart from css.ts, so that code which only takes styles does not bring the code that makes them.
import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import type { Look } from '../builders/spec.js';
import type { Style } from './types.js';

/** What a style is at run time. */
export interface StyleValue {
  readonly $text: string;
  /** An element's styles, with this one after them. */
  $onto(look: Look | undefined): Look;
}

/** Throws unless `css()` made the value. */
export function checkStyle(style: Style): StyleValue {
  const value = style as unknown as Partial<StyleValue> | undefined;
  if (value?.$onto) return value as StyleValue;
  throw fault(
    `${show(style)} is no style.`,
    advice("Make one with css(), as in css().color('red')."),
  );
}

/** A style as the inside of a CSS rule. */
export function textOf(style: Style): string {
  return checkStyle(style).$text;
}
