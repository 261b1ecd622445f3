import { ancestorsOf, focusedElement } from '../focus/focus.js';
import { modalsOf, openLayer } from './stack.js';

/** What a layer offers for being moved: in the top layer, only what is shown last is on top. */
interface Movable {
  readonly element: HTMLElement;
  show(): void;
  hide(): void;
}

/** The mark that each moved element left in its own place. */
const homes = new WeakMap<Element, Comment>();

/** Puts an element back where it was before {@link hoist}. */
function restore(element: Element): void {
  homes.get(element)?.replaceWith(element);
  homes.delete(element);
}

/** The element that is full screen, looking into shadow roots. */
function fullScreen(root: DocumentOrShadowRoot): Element | undefined {
  const element = root.fullscreenElement ?? undefined;
  return (element?.shadowRoot && fullScreen(element.shadowRoot)) ?? element;
}

/** The element outside which all is inert: the top modal, ours or not, or what is full screen. */
function blockerOf(near: Element): Element | undefined {
  const modals: Element[] = modalsOf(near).filter((modal) => modal.isConnected);
  const focused = ancestorsOf(focusedElement(near)).find((node) => node.matches('dialog:modal'));
  const modal = focused && !modals.includes(focused) ? focused : modals.at(-1);
  const full = fullScreen(near.ownerDocument);
  // A video, or a custom element with no slot, would not show what is put in it.
  const isShut =
    full?.matches('video, canvas, img, iframe, object, embed, textarea, svg') ||
    (full?.shadowRoot && !full.shadowRoot.querySelector('slot:not([name])'));
  return full && !isShut && (!modal || ancestorsOf(full).includes(modal)) ? full : modal;
}

/** Moves a layer into `blocker`. With none, it goes back. `raise` puts it on top even if it stays. */
function hoist(layer: Movable, blocker: Element | undefined, raise = false): void {
  const { element } = layer;
  const isPlaced = homes.has(element)
    ? element.parentNode === blocker
    : (blocker?.contains(element) ?? true);
  if (isPlaced && !raise) return;
  layer.hide();
  restore(element);
  if (!element.isConnected) return;
  if (blocker && !blocker.contains(element)) {
    const home = new Comment();
    homes.set(element, home);
    element.replaceWith(home);
    blocker.append(element);
  }
  layer.show();
}

/**
 * Opens a layer that takes no Escape, as a toast does, and returns what closes it. It is hidden, moved
 * and shown again to stay within reach above each modal.
 */
export function openHoisted(layer: Movable): () => void {
  return openLayer({
    ...layer,
    hide() {
      layer.hide();
      restore(layer.element);
    },
    hoist: (near, raise) => hoist(layer, blockerOf(near), raise),
  });
}
