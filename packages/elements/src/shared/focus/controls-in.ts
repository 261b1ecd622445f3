const FOCUSABLE =
  'a[href], button, input:not([type=hidden]), select, textarea, [tabindex], [contenteditable]';

/** The elements inside `node` as they are shown, through slots, but not those of a popup. */
function shownIn(node: Element): Element[] {
  const children =
    node instanceof HTMLSlotElement
      ? node.assignedElements({ flatten: true })
      : [...(node.shadowRoot ?? node).children];
  return children.flatMap((child) =>
    child.matches('[popover], dialog') ? [] : [child, ...shownIn(child)],
  );
}

/** Tab reaches editable content, though its `tabIndex` may say -1. */
function isEditor(node: HTMLElement): boolean {
  return node.isContentEditable && !node.hasAttribute('tabindex');
}

/** The controls in `root` that Tab would reach, and those that `also` lets in. */
export function controlsIn(root: Element, also?: (control: Element) => boolean): HTMLElement[] {
  return (shownIn(root) as HTMLElement[]).filter(
    (node) =>
      node.matches(FOCUSABLE) &&
      (node.tabIndex >= 0 || isEditor(node) || also?.(node)) &&
      !node.matches(':disabled') &&
      node.checkVisibility(),
  );
}
