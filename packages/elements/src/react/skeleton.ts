// To hydrate the content inside a widget, React has to be led to it through the widget's own markup. It gets
// elements for just that way, once, so it never changes them. `useId` counts the lists on the way, so a
// server, which writes the markup as text, nests its lists alike: `[gap, branch, gap, …, gap]` at each level.
import { createElement, type ReactNode } from 'react';
import type { Outlet } from './slot.js';
import { CONTENT } from './tags.js';

const UNSEEN = { suppressHydrationWarning: true };
const FILLED = { ...UNSEEN, dangerouslySetInnerHTML: { __html: '' } };

/** An element whose inside React leaves alone. */
function opaque(node: Element, key?: number): ReactNode {
  return createElement(node.localName, { key, ...(node.firstChild ? FILLED : UNSEEN) });
}

/** Gives the children of a slot's element. They stand between two empty templates. */
export type Fill = (outlet: Outlet) => ReactNode[];

/** Gives the same elements for each render, but for the content of the slots. */
export type Skeleton<Made = ReactNode[]> = (fill: Fill) => Made;

type Keep = (name: string, node: Element) => Outlet;

/** The children by which React hydrates some siblings, from `first` on. `keep` hears of each slot among them. */
export function skeletonOf(first: Node | null, keep: Keep): Skeleton {
  let gap: ReactNode[] = [];
  const children: (ReactNode[] | Skeleton<ReactNode>)[] = [gap];
  for (let node = first; node; node = node.nextSibling) {
    if (node instanceof Text) gap.push(node.data);
    if (!(node instanceof Element)) continue;
    if (node.localName !== CONTENT && !node.querySelector(CONTENT))
      gap.push(opaque(node, gap.length));
    else children.push(branchOf(node, keep), (gap = []));
  }
  return (fill) => children.map((child) => (typeof child === 'function' ? child(fill) : child));
}

function branchOf(node: Element, keep: Keep): Skeleton<ReactNode> {
  const { localName } = node;
  const name = node.getAttribute('data-slot');
  // A function's content is not known yet, and React would take over a native control that it had hydrated.
  if (
    localName === CONTENT
      ? name === null
      : node.querySelector(':scope > :is(input, textarea, select)')
  ) {
    const made = opaque(node);
    return () => made;
  }
  const outlet = localName === CONTENT && keep(name!, node);
  const inner: Skeleton = outlet ? (fill) => fill(outlet) : skeletonOf(node.firstChild, keep);
  return (fill) => createElement(localName, UNSEEN, ...inner(fill));
}
