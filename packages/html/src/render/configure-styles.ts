import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { replaceBreakpoints } from '../styles/breakpoints.js';
import { forgetQueries } from './media.js';
import { rewriteRules } from './sheet.js';

/** Options of {@link configureStyles}. What is left out stays as it is. */
export interface StyleOptions {
  /** The page's breakpoints: the width in pixels at which each starts, from 0 up. */
  breakpoints?: Readonly<Record<string, number>>;
  /** The cascade layer for all of Tansy's rules, or `null` for none. */
  layer?: string | null;
}

/** Changes how styles reach the page. Styles that exist already follow. */
export function configureStyles({ breakpoints, layer }: StyleOptions): void {
  if (layer != null && !/^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i.test(layer)) {
    throw fault(
      `configureStyles: ${show(layer)} is no layer name.`,
      advice('Use one such as "tansy".'),
    );
  }
  if (breakpoints) {
    replaceBreakpoints(breakpoints);
    forgetQueries();
  }
  rewriteRules(layer === undefined ? {} : { layer });
}
