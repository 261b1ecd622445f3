import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  type Placement,
  type ReferenceElement,
  shift,
  size,
} from '@floating-ui/dom';
import { whenOutOfSight } from './out-of-sight.js';
import { type Dismissal, openLayer } from './stack.js';

export type { Placement };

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

const SCREEN_MARGIN = 8;

/** Keeps a box of `popupBase` beside a reference, until the returned function is called. */
export function keepBeside(
  element: HTMLElement,
  reference: ReferenceElement,
  placement: Placement = 'bottom-start',
  gap = 4,
): () => void {
  const { style } = element;
  const padding = SCREEN_MARGIN;
  const limit = size({
    padding,
    apply({ availableWidth, availableHeight, rects }) {
      style.setProperty('--_room-x', `${Math.max(0, availableWidth)}px`);
      style.setProperty('--_room-y', `${Math.max(0, availableHeight)}px`);
      style.setProperty('--_anchor-width', `${rects.reference.width}px`);
    },
  });
  // With no room at either side it would be squeezed to nothing, so it goes below or above.
  const turn = { fallbackAxisSideDirection: 'end', crossAxis: 'alignment' } as const;
  const flipping = flip({ padding, ...(/left|right/.test(placement) && turn) });
  const middleware = [offset(gap), flipping, shift({ padding }), limit];
  const place = async (): Promise<void> => {
    const at = await computePosition(reference, element, {
      placement,
      middleware,
      strategy: 'fixed',
    });
    Object.assign(style, { left: `${at.x}px`, top: `${at.y}px` });
    element.dataset.side = at.placement.split('-')[0];
  };
  return autoUpdate(reference, element, () => void place());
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
