const EDGES = ['margin-*', 'border-*-width', 'padding-*'].flatMap((name) =>
  ['top', 'bottom'].map((side) => name.replace('*', side)),
);

function takesRoom(element: Element): boolean {
  const { position, display } = getComputedStyle(element);
  if (display === 'contents') return [...element.children].some(takesRoom);
  return position !== 'fixed' && position !== 'absolute' && element.clientHeight > 0;
}

/** The elements around `box`, innermost first, if it is all that the page shows. */
function soleAncestors(box: Element): Element[] | undefined {
  const ancestors: Element[] = [];
  for (let node = box; node !== box.ownerDocument.documentElement;) {
    const parent = node.parentNode as Element | ShadowRoot | null;
    if (!parent || [...parent.children].some((each) => each !== node && takesRoom(each))) return;
    node = parent instanceof ShadowRoot ? parent.host : parent;
    // An outer Flexbox that is full answers for both.
    if (node.matches('.tansy-flexbox__root[data-full]')) return;
    if (getComputedStyle(node).display !== 'contents') ancestors.push(node);
  }
  return ancestors;
}

/** Whether `parent` takes its height from `box`, as it does unless it has one of its own. */
function follows(parent: Element, box: HTMLElement): boolean {
  const before = parent.getBoundingClientRect().height;
  box.style.minHeight = `${before + 100}px`;
  const after = parent.getBoundingClientRect().height;
  box.style.minHeight = '';
  return after > before;
}

/**
 * Tells `box` how much of the viewport is its own, if it is the whole page and its parent has no
 * height to fill. CSS can neither see that, nor subtract the body's margin. Returns the undoing.
 */
export function fillViewport(box: HTMLElement): (() => void) | undefined {
  const ancestors = box.isConnected ? soleAncestors(box) : undefined;
  if (!ancestors || !follows(ancestors[0]!, box)) return undefined;
  let taken = 0;
  for (const style of ancestors.map((each) => getComputedStyle(each))) {
    for (const edge of EDGES) taken += parseFloat(style.getPropertyValue(edge)) || 0;
  }
  box.style.setProperty('--_viewport', `calc(100dvh - ${taken}px)`);
  return () => box.style.removeProperty('--_viewport');
}
