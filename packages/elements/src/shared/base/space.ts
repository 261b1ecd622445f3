import type { CssValue, Responsive } from '@tansy/html';
import { warnOfSpace } from '#dev/elements';
import { token } from '../../tokens/token.js';

/** A step of the spacing scale, from 0 to 8, or a CSS length such as `px(10)`. */
export type Space = 0 | keyof typeof token.space | Extract<CssValue<'rowGap'>, string>;

/** Applies `change` to a value, or to each of its values per breakpoint. */
export function eachWidth<Value, Result>(
  given: Responsive<Value> | undefined,
  change: (value: Value) => Result,
): Result | undefined | (Result | undefined)[] {
  const one = (value: unknown): Result | undefined =>
    value == null ? undefined : change(value as Value);
  return Array.isArray(given) ? given.map(one) : one(given);
}

/** A space, or one per breakpoint, as CSS. `what` names it in a warning. */
export function spaceText(
  what: string,
  given: Responsive<Space> | undefined,
): Responsive<string> | undefined {
  return eachWidth(given, (space: Space) => stepText(what, space));
}

function stepText(what: string, space: Space): string | undefined {
  if (typeof space !== 'number') return space;
  const text = space === 0 ? '0' : token.space[space];
  if (!text) warnOfSpace(what, space);
  return text;
}
