const locks = new WeakMap<Document, { count: number; undo: () => void }>();

function freeze({ documentElement: root, body }: Document): () => void {
  const undos: (() => void)[] = [];
  const set = ({ style }: HTMLElement, name: string, value: string): void => {
    const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    undos.push(() => style.setProperty(name, ...old));
    style.setProperty(name, value, 'important');
  };
  const style = getComputedStyle(root);
  const before = root.getBoundingClientRect();
  const hasScrollbar = root.ownerDocument.defaultView!.innerWidth > root.clientWidth;

  // The viewport scrolls by the body's `overflow`, unless the root has its own. Taking that role
  // from the body would make it scroll by itself, and unstick what is sticky.
  const scroller = style.overflow === 'visible' ? body : root;
  set(scroller, 'overflow-x', 'hidden');
  set(scroller, 'overflow-y', 'hidden');
  // Unlike padding, a gutter also holds fixed elements in place.
  if (hasScrollbar && !style.scrollbarGutter?.includes('stable')) {
    set(root, 'scrollbar-gutter', 'stable');
  }
  // Not every browser keeps a gutter, or one of a styled scrollbar's width.
  const after = root.getBoundingClientRect();
  const gained = { left: before.left - after.left, right: after.right - before.right };
  for (const [side, width] of Object.entries(gained)) {
    const name = `padding-${side}`;
    if (width > 0) set(root, name, `calc(${style.getPropertyValue(name)} + ${width}px)`);
  }
  return () => undos.forEach((undo) => undo());
}

/** Keeps a page from scrolling, and from shifting, until every lock on it is released once. */
export function lockScroll(page: Document): () => void {
  const lock = locks.get(page) ?? { count: 0, undo: freeze(page) };
  locks.set(page, lock);
  lock.count++;
  return () => {
    if (--lock.count) return;
    locks.delete(page);
    lock.undo();
  };
}
