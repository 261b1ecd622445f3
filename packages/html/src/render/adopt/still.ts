// Most of a page is still: plain tags around text, which listen to nothing. Hydration checks those and makes
// no spot for them. They get spots as a clone's children do, if a later render changes them.
import { diff, type Spec, specOf } from '../../builders/spec.js';
import { MAX_DEPTH } from '../scope.js';
import type { Shared, Siblings, Spot, SpotScope } from '../spot.js';
import { TagSpot } from '../tag-spot.js';
import { isText, TextSpot } from '../text-spot.js';
import { traitsOf } from './traits.js';

const isEmpty = (child: unknown): boolean => child == null || typeof child === 'boolean';

/** Whether a builder's tag is still, whatever is in it. */
export function isStillTag(spec: Spec): boolean {
  return !spec.$listeners && !spec.$extras && !spec.$look && traitsOf(spec.$tag).mayBeStill;
}

/** Whether all of some children are still. It asks nothing of the DOM, which is slower. */
export function areStill(children: readonly unknown[], depth: number): boolean {
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Spec | null | undefined;
    if (
      typeof child !== 'object'
        ? typeof child === 'function' || typeof child === 'symbol'
        : child && !isStill(child, depth)
    )
      return false;
  }
  return true;
}

function isStill(spec: Spec, depth: number): boolean {
  if (!spec.$tag || spec.$key !== undefined || depth >= MAX_DEPTH) return false;
  return isStillTag(spec) && areStill(spec.$children, depth + 1);
}

/** The weight of a builder's own tag, if `node` has all that it says. Otherwise -1. */
function tagWeight(node: Element, spec: Spec): number {
  const { $classes: classes } = spec;
  if (node.localName !== spec.$tag.name || (node.getAttribute('class') ?? '') !== classes)
    return -1;
  let weight = 1 + classes.length;
  for (let link = spec.$attributes; link; link = link.rest, weight++)
    if (node.getAttribute(link.name) !== link.value) return -1;
  return weight;
}

/** The weight of a still element and all in it, if it is just as its builder says. Otherwise -1. */
export function stillWeight(node: Element, spec: Spec): number {
  const own = tagWeight(node, spec);
  const inner = own < 0 ? -1 : innerWeight(node, spec.$children);
  return inner < 0 ? -1 : own + inner;
}

/** The same for the still children of an element. */
export function innerWeight(node: Element, children: readonly unknown[]): number {
  let weight = 0;
  let next = node.firstChild;
  // Texts side by side are one node.
  let text = '';
  for (let index = 0; index <= children.length; index++) {
    const child = children[index] as Spec | string | number | boolean | null | undefined;
    if (typeof child !== 'object' || !child) {
      if (!isEmpty(child)) text += child as string;
      if (index < children.length) continue;
    }
    if (text) {
      if (next?.nodeValue !== text || next.nodeType !== Node.TEXT_NODE) return -1;
      weight += text.length;
      next = next.nextSibling;
      text = '';
    }
    if (index === children.length) break;
    const inner = next ? stillWeight(next as Element, child as Spec) : -1;
    if (inner < 0) return -1;
    weight += inner;
    next = next!.nextSibling;
  }
  return next ? -1 : weight;
}

function ignore(): void {}

/** Whether a still child would show `value` with no change. */
function isSame(child: unknown, value: unknown): boolean {
  if (child === value) return true;
  if (isEmpty(child) || isText(child)) return isEmpty(child) && isEmpty(value);
  const [old, spec] = [child as Spec, specOf(value) as Spec | undefined];
  if (spec?.$tag !== old.$tag || spec.$key !== undefined || spec.$classes !== old.$classes)
    return false;
  if (spec.$listeners || spec.$extras || spec.$look) return false;
  if (diff(0, old.$attributes, spec.$attributes, ignore)) return false;
  const { $children: children } = spec;
  return (
    children.length === old.$children.length &&
    old.$children.every((each, at) => isSame(each, children[at]))
  );
}

/** The children of a still element. */
class Still implements Shared {
  constructor(readonly children: readonly unknown[]) {}

  shows(index: number, value: unknown): boolean {
    return isSame(this.children[index], value);
  }

  // By now a page translator or an extension may have changed the nodes, so it looks for each.
  grow(siblings: Siblings): Spot[] {
    const { spots, scope, depth } = siblings;
    const parent = siblings.parent();
    let next = parent.firstChild;
    const take = (fits: (node: ChildNode) => boolean): ChildNode | undefined => {
      let node = next;
      while (node && !fits(node)) node = node.nextSibling;
      if (node) next = node.nextSibling;
      return node ?? undefined;
    };
    for (const [index, child] of this.children.entries()) {
      if (isEmpty(child)) {
        spots[index] = scope.partAt(
          parent.insertBefore(document.createComment(''), next),
          depth + 1,
        );
      } else if (isText(child)) {
        const text = String(child);
        const isOwn = (node: ChildNode): boolean =>
          node instanceof Text && node.data.startsWith(text);
        const node = (
          text ? take(isOwn) : parent.insertBefore(document.createTextNode(''), next)
        ) as Text | undefined;
        if (node && node.length > text.length) next = node.splitText(text.length);
        spots[index] = new TextSpot(child, node);
      } else {
        const spec = child as Spec;
        const isLike = (node: ChildNode): boolean => (node as Element).localName === spec.$tag.name;
        const isOwn = (node: ChildNode): boolean =>
          isLike(node) && tagWeight(node as Element, spec) > 0;
        const node = (take(isOwn) ?? take(isLike)) as Element | undefined;
        const spot = (spots[index] = node
          ? stillSpot(node, spec, scope, depth + 1)
          : new TagSpot(scope, depth + 1, spec.$tag));
        if (!node) spot.patch(spec);
      }
    }
    siblings.shape = undefined;
    return spots as Spot[];
  }
}

/** The spot for an element that {@link stillWeight} has passed. */
export function stillSpot(node: Element, spec: Spec, scope: SpotScope, depth: number): TagSpot {
  const sole = soleOf(spec);
  const spot = new TagSpot(
    scope,
    depth,
    spec.$tag,
    node,
    spec.$classes,
    '',
    spec.$attributes,
    sole,
  );
  if (sole === undefined) leaveStill(spot, spec.$children);
  return spot;
}

/** A builder's only child, if that is text with a node, which then needs no spot. */
export function soleOf({ $children: children }: Spec): TextSpot['value'] | undefined {
  const sole = children[0];
  return children.length === 1 && isText(sole) && sole !== '' ? sole : undefined;
}

/** Gives a spot still children, which {@link innerWeight} has passed. */
export function leaveStill(spot: TagSpot, children: readonly unknown[]): void {
  if (!children.length) return;
  spot.shape = new Still(children);
  spot.spots = Array(children.length);
}
