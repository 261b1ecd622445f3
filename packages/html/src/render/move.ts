import { eachNode, type Spot } from './spot.js';

interface Mover {
  moveBefore?(node: Node, before: Node | null): void;
}

/** True while a move takes the focus away and gives it back, which handlers should not see. */
export let refocusing = false;

type Scrolled = [element: Element, left: number, top: number];

/** What is scrolled in these spots, if moving them would lose that. Ask once: it lays the page out. */
export function scrolledIn(parent: ParentNode, spots: readonly Spot[]): Scrolled[] {
  const scrolled: Scrolled[] = [];
  // Firefox's `moveBefore` keeps all but this.
  if ((parent as Mover).moveBefore && !CSS.supports('-moz-appearance', 'none')) return scrolled;
  for (const spot of spots) {
    eachNode(spot, (node) => {
      for (const element of node instanceof Element ? [node, ...node.querySelectorAll('*')] : []) {
        const { scrollLeft, scrollTop } = element;
        if (scrollLeft || scrollTop) scrolled.push([element, scrollLeft, scrollTop]);
      }
    });
  }
  return scrolled;
}

/** Moves a spot within its parent. Its focus, caret and scroll positions stay. */
export function move(
  spot: Spot,
  parent: ParentNode,
  before: Node | null,
  scrolled: readonly Scrolled[],
): void {
  eachNode(spot, (node) => {
    const mover: Mover = parent;
    if (mover.moveBefore && node.isConnected) mover.moveBefore(node, before);
    else reinsert(node, parent, before);
    for (const [element, left, top] of scrolled) {
      if (node.contains(element)) element.scrollTo({ left, top, behavior: 'instant' });
    }
  });
}

function reinsert(node: ChildNode, parent: ParentNode, before: Node | null): void {
  let focused = (node.getRootNode() as Document).activeElement;
  if (!node.contains(focused)) focused = null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  refocusing = true;
  parent.insertBefore(node, before);
  // A field keeps its own selection, and shows it again when it has the focus.
  (focused as HTMLElement | null)?.focus({ preventScroll: true });
  refocusing = false;
}
