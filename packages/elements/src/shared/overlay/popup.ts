import { fit, type Placement } from './fit.js';
import { follow } from './follow.js';
import { measure, type Reference, sizeOf } from './measure.js';
import { whenOutOfSight } from './out-of-sight.js';
import { type Dismissal, openLayer } from './stack.js';

/** Options of {@link openPopup}. */
export interface PopupOptions {
  /** The control that it belongs to. A press there is not outside, and the focus returns there. */
  readonly anchor: HTMLElement;
  /** What it is placed against, if not the anchor. */
  readonly reference?: Element | undefined;
  /** By default below, at the start. It flips and shifts to stay on the screen. */
  readonly placement?: Placement | undefined;
  /** The distance in pixels. */
  readonly gap?: number;
  /** The user asked for it to close, by Escape or a press outside, or its reference went out of sight. */
  readonly dismiss: (how: Dismissal) => void;
}

/** The room that a popup is given can change its size, and so its place. This many tries settle that. */
const TRIES = 4;

/** Keeps a box of `popupBase` beside a reference, until the returned function is called. */
export function keepBeside(
  element: HTMLElement,
  reference: Reference,
  placement: Placement = 'bottom-start',
  gap = 4,
): () => void {
  const { style } = element;
  return follow(element, reference, () => {
    for (let tries = 0; tries < TRIES; tries++) {
      const scene = measure(element, reference, gap);
      const { x, y, width, height, side } = fit(scene, placement);
      style.setProperty('--_room-x', `${Math.max(0, width)}px`);
      style.setProperty('--_room-y', `${Math.max(0, height)}px`);
      style.setProperty('--_anchor-width', `${scene.reference.width}px`);
      Object.assign(style, { left: `${x}px`, top: `${y}px` });
      element.dataset.side = side;
      const size = sizeOf(element);
      if (size.width === scene.popup.width && size.height === scene.popup.height) break;
    }
  });
}

/**
 * Shows an element in the top layer, beside its anchor and on the layer stack. It stays where it is in
 * the DOM, and so keeps its theme. Call it in the `.onMount()` of an element that is there only while open.
 */
export function openPopup(element: HTMLElement, options: PopupOptions): () => void {
  const { anchor, reference = anchor, placement, gap, dismiss } = options;
  if (!element.isConnected) return () => {};
  element.popover = 'manual';
  const close = openLayer({
    element,
    anchor,
    dismiss,
    show: () => element.showPopover(),
    hide: () => element.matches(':popover-open') && element.hidePopover(),
  });
  const stop = keepBeside(element, reference, placement, gap);
  const unwatch = whenOutOfSight(reference, () => dismiss('outside'));
  return () => {
    unwatch();
    stop();
    close();
  };
}
