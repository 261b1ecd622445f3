import { physical, type PopupPlacement } from '../shared/overlay/placements.js';
import * as inner from '../shared/overlay/popup.js';

/** Options of {@link openPopup}. */
export interface PopupOptions {
  /** The control that it stands beside. A press there is not outside, and the focus returns there. */
  readonly anchor: HTMLElement;
  /** `bottom-start` by default. It flips and shifts to stay on the screen. */
  readonly placement?: PopupPlacement;
  /** The distance from the anchor in pixels: 4 by default. */
  readonly gap?: number;
  /** It should close: for Escape, or for a press outside or an anchor out of sight. Do nothing to refuse. */
  dismiss(how: 'escape' | 'outside'): void;
}

/**
 * Shows an element above all else and beside its anchor, on the stack that gives Escape and outside
 * presses to the right overlay. Return it from the `.onMount()` of an element that is in the view only
 * while open, and whose style starts from `popupSurface`.
 */
export function openPopup(element: HTMLElement, options: PopupOptions): () => void {
  const { anchor, placement = 'bottom-start', gap } = options;
  return inner.openPopup(element, {
    anchor,
    placement: physical(placement, anchor),
    gap,
    dismiss: (how) => options.dismiss(how),
  });
}
