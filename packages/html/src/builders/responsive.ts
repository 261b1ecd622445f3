import { type Breakpoint, breakpoints, queryFor, type Span } from '../styles/breakpoints.js';
import { isBeforeScript } from '../base/first-render.js';
import { css, isStyle } from '../styles/css.js';
import { matches } from '../render/media.js';
import type { Style } from '../styles/types.js';
import type { AnyChild, Child, MessagesOf, Renderable } from './child.js';
import { memo } from './memo.js';

/** Limits a style, a child or a view function to some widths of the viewport. */
export interface AtWidths {
  (breakpoint: Breakpoint, style: Style): Style;
  <Shown extends AnyChild>(
    breakpoint: Breakpoint,
    view: (() => Shown) | Shown,
  ): Renderable<MessagesOf<Shown>>;
}

/** A server knows no viewport, so it shows the narrowest. */
function holds(span: Span, at: Breakpoint): boolean {
  if (!isBeforeScript()) return matches(queryFor(span, at));
  return span === 'onlyAndBelow' || !breakpoints[at] === (span !== 'except');
}

function atWidths(span: Span): AtWidths {
  return ((at: Breakpoint, given: Style | Child | (() => Child)) => {
    if (isStyle(given)) return css()[span](at, given);
    const view = (): Child => holds(span, at) && (typeof given === 'function' ? given() : given);
    // A dep that is never the same: it follows the view around it, and a crossing renders it alone.
    return memo([view], view);
  }) as AtWidths;
}

/** From a breakpoint up to the next: `only('xs', () => menuButton())`. */
export const only: AtWidths = /* @__PURE__ */ atWidths('only');
/** From a breakpoint up. */
export const onlyAndAbove: AtWidths = /* @__PURE__ */ atWidths('onlyAndAbove');
/** Below the breakpoint that follows this one. */
export const onlyAndBelow: AtWidths = /* @__PURE__ */ atWidths('onlyAndBelow');
/** At every breakpoint but this one. */
export const except: AtWidths = /* @__PURE__ */ atWidths('except');

/** The breakpoint that the viewport is at. A view that reads it renders again when one is crossed. */
export function currentBreakpoint(): Breakpoint {
  const names = Object.keys(breakpoints) as Breakpoint[];
  return names.find((name) => holds('only', name)) ?? names[0]!;
}
