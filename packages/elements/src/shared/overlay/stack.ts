import { checkLayer } from '@tansy/html/internal';
import { isComposing } from '../base/key-events.js';
import { ignoreRepeats } from '../base/repeat-clicks.js';
import { ancestorsOf, focusedElement, returnFocus } from '../focus/focus.js';
import { watchFrames } from './frames.js';
import { lockScroll } from './scroll-lock.js';

/** How a user asked a layer to go. */
export type Dismissal = 'escape' | 'outside';

/** What an overlay tells the layer stack about itself. */
export interface LayerOptions {
  /** The overlay's box. */
  readonly element: HTMLElement;
  /** The control that it belongs to. A press there is not outside, and the focus returns there. */
  readonly anchor?: HTMLElement;
  /** Locks the page's scrolling, and keeps presses from the layers under it. */
  readonly modal?: boolean;
  /** Puts it on the screen, once the stack has noted where the focus is. */
  show(): void;
  /** Takes it off the screen, before the focus returns. */
  hide(): void;
  /** Asks the overlay to close, which it may refuse. Without this, as for a toast, it takes no Escape. */
  readonly dismiss?: (how: Dismissal) => void;
  /** Keeps a toast within reach, whenever a layer opens or closes. `openHoisted` gives it. */
  readonly hoist?: (near: Element, raise?: boolean) => void;
}

interface Layer extends LayerOptions {
  /** Where the focus may return to, best first: an opener can be gone, as a menu's item is. */
  readonly openers: readonly HTMLElement[];
  /** Whether the Escape under way is the browser's. Safari closes a popover, then asks the dialog too. */
  yielded?: boolean;
  /** The last click, if it was on this layer. */
  click?: MouseEvent | undefined;
}

// What the browser itself closes on Escape. `:is` lets one that lacks `:open` read the rest.
const NATIVE_POPUPS = ':is([popover]:not([popover=manual]):popover-open, select:open, input:open)';

const ACTS_ON_CLICK = 'a[href], button, input, select, textarea, label, summary, audio, video';

/** Every open layer, lowest first. */
const stack: Layer[] = [];

function layersOf({ ownerDocument }: Element): Layer[] {
  return stack.filter(({ element }) => element.ownerDocument === ownerDocument);
}

function topLayer(near: Element): Layer | undefined {
  return layersOf(near).findLast((layer) => layer.dismiss);
}

/** The elements of the open modals in the document of `near`, lowest first. */
export function modalsOf(near: Element): HTMLElement[] {
  return layersOf(near).flatMap(({ modal, element }) => (modal ? element : []));
}

/** Keeps toasts within reach. `raise` also puts them above what has come into the top layer since. */
export function hoistToasts(near: Element, raise?: boolean): void {
  for (const layer of layersOf(near)) layer.hoist?.(near, raise);
}

/** Gives the top layer a close request that came by no key, such as Android's back gesture. */
export function dismissTop(near: Element): void {
  const layer = topLayer(near);
  if (!layer?.yielded) layer?.dismiss!('escape');
}

/** Whether Escape means something to the browser first: a popup, a foreign dialog, a search to clear. */
function isForBrowser({ element }: Layer, event: KeyboardEvent): boolean {
  const path = event.composedPath() as Partial<HTMLInputElement>[];
  const dialog = path.find((node) => node.matches?.('dialog:modal'));
  return Boolean(
    element.querySelector(NATIVE_POPUPS) ||
    (dialog && !stack.some((layer) => layer.element === dialog)) ||
    (path[0]!.type === 'search' && path[0]!.value),
  );
}

function onKey(layer: Layer, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented) return;
  if (layer !== topLayer(layer.element)) return;
  layer.yielded = isForBrowser(layer, event);
  if (layer.yielded) return;
  // Left alone, the key closes a <dialog>, and a second press cannot be refused.
  event.preventDefault();
  if (!event.repeat && !isComposing(event)) layer.dismiss!('escape');
}

function isInside({ element, anchor }: Layer, event: PointerEvent): boolean {
  const path = event.composedPath();
  if (path[0] !== element) return path.includes(element) || path.includes(anchor!);
  // A press on the backdrop has the element as its target too.
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { clientX: x, clientY: y } = event;
  return x >= left && x <= right && y >= top && y <= bottom;
}

function isOutside(layer: Layer, holds: (layer: Layer) => boolean): boolean {
  const layers = layersOf(layer.element);
  const above = layers.slice(layers.indexOf(layer) + 1);
  // One press closes a chain of menus, but not the dialog under them as well.
  if (above.some((other) => other.modal || (layer.modal && other.dismiss))) return false;
  return ![layer, ...above].some(holds);
}

/** A click on an overlay's text would press the control of a label that the overlay is written in. */
function spareLabel(element: Element, event: MouseEvent): void {
  if (!element.closest('label')) return;
  const path = event.composedPath() as Partial<Element>[];
  const inside = path.slice(0, path.indexOf(element));
  if (!inside.some((node) => node.matches?.(ACTS_ON_CLICK))) event.preventDefault();
}

function listen(layer: Layer, signal: AbortSignal): void {
  const view = layer.element.ownerDocument.defaultView!;
  const capture = { capture: true, signal };
  let pressed = false;
  let released = false;
  // Last on the event's way up, so that a control inside can take the key first.
  view.addEventListener('keydown', (event) => onKey(layer, event), { signal });
  // That request is a queued task, which a quick release can overtake.
  view.addEventListener(
    'keyup',
    () => layer.yielded && setTimeout(() => (layer.yielded = false)),
    capture,
  );
  // The window cannot see into a closed shadow root, so the layer's own root has the last word.
  for (const target of [view, layer.element.getRootNode()] as Window[]) {
    const press = (event: PointerEvent): void => {
      layer.click = undefined;
      pressed = event.button === 0 && isOutside(layer, (each) => isInside(each, event));
    };
    const release = (event: PointerEvent): void => {
      released = pressed && isOutside(layer, (each) => isInside(each, event));
    };
    target.addEventListener('pointerdown', press, capture);
    target.addEventListener('pointerup', release, capture);
  }
  layer.element.addEventListener('click', (event) => (layer.click = event), capture);
  layer.element.addEventListener('click', (event) => spareLabel(layer.element, event), { signal });
  const finish = (event: MouseEvent): void => {
    // The second half of a double click on the opener lands on the backdrop.
    const counts = released && (!layer.modal || event.detail === 1);
    pressed = released = false;
    if (!counts) return;
    if (layer.modal) layer.click = event;
    layer.dismiss!('outside');
  };
  // A backdrop waits for the click, or a tap would go on to press what was under it.
  if (layer.modal) return view.addEventListener('click', finish, capture);
  view.addEventListener('pointerup', finish, { signal });
  const onFrame = (frame: Element): void => {
    const around = ancestorsOf(frame);
    if (isOutside(layer, ({ element }) => around.includes(element))) layer.dismiss!('outside');
  };
  watchFrames(layer.element, onFrame, signal);
}

/**
 * Shows an overlay on top of all others, and looks after its Escape key, outside presses, focus
 * return and scroll lock. Returns the function that closes it. Layers may close in any order.
 */
export function openLayer(options: LayerOptions): () => void {
  const { element, anchor, modal } = options;
  const inherited = topLayer(element)?.openers ?? [];
  const opener = anchor ?? focusedElement(element);
  const layer: Layer = { ...options, openers: opener ? [opener, ...inherited] : inherited };
  checkLayer(element);
  layer.show();
  stack.push(layer);
  hoistToasts(element);
  const unlock = modal ? lockScroll(element.ownerDocument) : undefined;
  const listening = new AbortController();
  if (layer.dismiss) listen(layer, listening.signal);

  return () => {
    if (listening.signal.aborted) return;
    listening.abort();
    stack.splice(stack.indexOf(layer), 1);
    // A toast that expires must not move a focus that it never had.
    const returnsFocus = layer.dismiss !== undefined || element.matches(':focus-within');
    if (layer.click) ignoreRepeats(layer.click);
    layer.hide();
    hoistToasts(element);
    unlock?.();
    if (!returnsFocus) return;
    // Under a modal, every opener may be inert.
    const places = [...layer.openers, ...modalsOf(element)];
    returnFocus(element, places);
    // A render may be under way, which has yet to enable the opener, or to remove it.
    queueMicrotask(() => returnFocus(element, places));
  };
}
