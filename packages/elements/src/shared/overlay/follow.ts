import { ancestorsOf } from '../focus/focus.js';
import { boxOf, framesAround, type Reference, sizeOf } from './measure.js';

/** Fine enough to notice the move of an element that is partly hidden. */
const SHARES = /* @__PURE__ */ Array.from({ length: 201 }, (_, step) => step / 200);

/** No event tells of a move, so this shrinks the viewport to an element and watches how much stays inside. */
function watchPlace(element: Element, check: () => void): IntersectionObserver {
  const root = element.ownerDocument;
  const { clientWidth, clientHeight } = root.documentElement;
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const insets = [top, clientWidth - right, clientHeight - bottom, left];
  const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
  const observer = new IntersectionObserver(check, { root, rootMargin, threshold: SHARES });
  observer.observe(element);
  return observer;
}

/**
 * Calls `place` before the next paint, and again when the reference moves, either changes its size or
 * the viewport changes. It does no work in between. Returns what stops that.
 */
export function follow(popup: HTMLElement, reference: Reference, place: () => void): () => void {
  const page = popup.ownerDocument;
  const anchor = 'nodeType' in reference ? reference : undefined;
  const listening = new AbortController();
  const { signal } = listening;
  let moves: IntersectionObserver | undefined;
  let placedFor = '';

  const layout = (): string => JSON.stringify([boxOf(reference, page), sizeOf(popup)]);
  const update = (): void => {
    if (signal.aborted) return;
    place();
    placedFor = layout();
    moves?.disconnect();
    moves = anchor && watchPlace(anchor, check);
  };
  const check = (): void => {
    if (layout() !== placedFor) update();
  };
  // An anchor that slides out from behind an edge still fills as much of its old place.
  const sight = new IntersectionObserver(check, { threshold: SHARES });
  if (anchor) sight.observe(anchor);
  const sizes = new ResizeObserver(() => {
    if (layout() === placedFor) return;
    // Placing it may resize it, which the browser reports as an error if it is still observed.
    sizes.unobserve(popup);
    requestAnimationFrame(() => signal.aborted || sizes.observe(popup));
    update();
  });

  for (const element of anchor ? [popup, anchor, ...framesAround(anchor, page)] : [popup]) {
    sizes.observe(element);
    const view = element.ownerDocument.defaultView;
    // A scroll neither bubbles nor leaves a shadow root.
    for (const around of [...ancestorsOf(element).slice(1), view, view?.visualViewport])
      for (const type of ['scroll', 'resize']) around?.addEventListener(type, update, { signal });
  }
  // The rest of the render may still fill the popup.
  queueMicrotask(update);
  return () => {
    listening.abort();
    moves?.disconnect();
    sight.disconnect();
    sizes.disconnect();
  };
}
