import { Roving } from '../shared/focus/roving.js';

/** One tab stop for the controls in a box, with the arrow keys, Home and End between them. */
export interface RovingFocus {
  /** Marks the box, in each view. The controls run horizontally by default, in the direction of the text. */
  box<Box extends { aria: unknown }>(box: Box, orientation?: 'horizontal' | 'vertical'): Box;
}

/** Makes a {@link RovingFocus}. Keep it in a field. */
export function rovingFocus(): RovingFocus {
  return new Roving();
}
