import { isRtl } from '../focus/arrow-keys.js';
import type { Box, Scene, Size } from './fit.js';

/** What a popup stands beside: an element, or a point of the viewport. */
export type Reference = Element | DOMRect;

const SCREEN_MARGIN = 8;
/** If the root is narrower than the viewport by more, that is its own width and no gutter. */
const WIDEST_GUTTER = 25;

/** The frames between an element and a page around it, from the inside out. */
export function framesAround(element: Element, page: Document): HTMLElement[] {
  const { ownerDocument } = element;
  const frame = ownerDocument !== page && ownerDocument.defaultView?.frameElement;
  return frame ? [frame as HTMLElement, ...framesAround(frame, page)] : [];
}

/** A box in a frame's viewport, as the page around the frame sees it. */
function outOfFrame({ x, y, width, height }: Box, frame: HTMLElement): Box {
  const outer = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const scale = outer.width / frame.offsetWidth || 1;
  return {
    x: outer.x + (frame.clientLeft + parseFloat(paddingLeft) + x) * scale,
    y: outer.y + (frame.clientTop + parseFloat(paddingTop) + y) * scale,
    width: width * scale,
    height: height * scale,
  };
}

/** A reference's box in a page's viewport. */
export function boxOf(reference: Reference, page: Document): Box {
  if (!('nodeType' in reference)) return reference;
  return framesAround(reference, page).reduce(outOfFrame, reference.getBoundingClientRect());
}

/** An element's size to a fraction of a pixel, whatever an animation does to it. */
export function sizeOf(element: HTMLElement): Size {
  const { width, height } = getComputedStyle(element);
  // The style's length leaves out the padding, if the page has changed `box-sizing`.
  const exact = (length: string, rounded: number): number =>
    Math.abs(parseFloat(length) - rounded) < 1 ? parseFloat(length) : rounded;
  return { width: exact(width, element.offsetWidth), height: exact(height, element.offsetHeight) };
}

/**
 * Measures in the pixels of a popup's `left` and `top`. It is fixed and in the top layer, so of all
 * that is around it only the viewport and `zoom` count.
 */
export function measure(popup: HTMLElement, reference: Reference, gap: number): Scene {
  const page = popup.ownerDocument;
  const root = page.documentElement;
  const view = page.defaultView!;
  const rootBox = root.getBoundingClientRect();
  const { marginLeft, scrollbarGutter } = getComputedStyle(root);
  const zoom = 'currentCSSZoom' in root ? popup.currentCSSZoom : 1;
  // What a pinch or an on-screen keyboard leaves in sight. A simulated DOM has none.
  const { offsetLeft = 0, offsetTop = 0, width = 0, height = 0 } = view.visualViewport ?? {};

  // A scrollbar on the left moves the origin of fixed boxes, as it does the root.
  let left = rootBox.x + view.scrollX - (parseFloat(marginLeft) || 0) * (root.currentCSSZoom ?? 1);
  let top = 0;
  // WebKit alone measures boxes from the corner of what is in sight.
  if (view.CSS?.supports?.('-webkit-backdrop-filter', 'none')) {
    left -= offsetLeft;
    top -= offsetTop;
  }
  // An empty gutter, such as a modal leaves, counts as in sight but shows nothing.
  const narrower = root.clientWidth - rootBox.width;
  const hasGutter =
    scrollbarGutter?.includes('stable') && narrower > 0 && narrower <= WIDEST_GUTTER;

  const unzoomed = (x: number, y: number, across: number, down: number): Box => ({
    x: x / zoom,
    y: y / zoom,
    width: across / zoom,
    height: down / zoom,
  });
  const box = boxOf(reference, page);
  return {
    popup: sizeOf(popup),
    reference: unzoomed(box.x - left, box.y - top, box.width, box.height),
    screen: unzoomed(
      offsetLeft + SCREEN_MARGIN,
      offsetTop + SCREEN_MARGIN,
      width - (hasGutter ? narrower : 0) - 2 * SCREEN_MARGIN,
      height - 2 * SCREEN_MARGIN,
    ),
    gap,
    rtl: isRtl(popup),
  };
}
