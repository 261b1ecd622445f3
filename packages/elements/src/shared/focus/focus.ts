/** The element with the focus, looking into shadow roots and out of the one around `near`. */
export function focusedElement(near: Element): HTMLElement | undefined {
  const page = near.ownerDocument;
  let focused = (near.getRootNode() as Document).activeElement ?? page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined;
}

/** An element and those around it as they are shown: through slots, and out of shadow roots. */
export function ancestorsOf(element: Element | null | undefined): Element[] {
  const found: Element[] = [];
  for (
    let node = element;
    node;
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host
  ) {
    found.push(node);
  }
  return found;
}

/** Focuses the first candidate that can take it, unless the focus has a place outside `layer`. */
export function returnFocus(layer: Element, candidates: readonly HTMLElement[]): void {
  const focused = focusedElement(layer);
  // A press on a dialog's backdrop or padding leaves the focus on its box, which is no place to stay.
  const adrift = ancestorsOf(focused).includes(layer) || focused?.localName === 'dialog';
  if (focused && !adrift) return;
  focusFirst(candidates);
}

/** Focuses the first candidate that can take it, and scrolls nothing. */
export function focusFirst(candidates: readonly HTMLElement[]): void {
  for (const candidate of candidates) {
    candidate.focus({ preventScroll: true });
    if (focusedElement(candidate) === candidate) return;
  }
}

/** Whether a node is the box of an overlay, which shows apart from the place where it is written. */
export function isOverlay(node: EventTarget): boolean {
  return (node as Partial<Element>).matches?.('dialog, [popover]') ?? false;
}
