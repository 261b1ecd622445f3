// Most of a page is still: plain tags around text, which listen to nothing. Hydration checks those and makes
// no spot for them. They get spots as a clone's children do, if a later render changes them.
import { diff, type Spec, specOf } from '../../builders/spec.js';
import { MAX_DEPTH } from '../scope.js';
import type { Shared, Siblings, Spot, SpotScope } from '../spot.js';
import { TagSpot } from '../tag-spot.js';
import { isText, TextSpot } from '../text-spot.js';
import { traitsOf } from './traits.js';

/** The weight of a builder's own tag, if it is still and `node` has all that it says. Otherwise 0. */
function tagWeight(node: Element, spec: Spec): number {
  const { $tag: tag, $classes: classes } = spec;
  if (spec.$listeners || spec.$extras || spec.$look || !traitsOf(tag).mayBeStill) return 0;
  if (node.localName !== tag.name || node.className !== classes) return 0;
  let weight = 1 + classes.length;
  for (let link = spec.$attributes; link; link = link.rest, weight++)
    if (node.getAttribute(link.name) !== link.value) return 0;
  return weight;
}

/** The weight of an element and all in it, if it is still and just as its builder says. Otherwise 0. */
export function stillWeight(node: Element, spec: Spec, depth: number): number {
  let weight = depth < MAX_DEPTH ? tagWeight(node, spec) : 0;
  if (!weight) return 0;
  const { $children: children } = spec;
  let next = node.firstChild;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Spec | string | number | boolean | null | undefined;
    if (child == null || typeof child === 'boolean') continue;
    if (!next) return 0;
    if (typeof child === 'object') {
      const inner =
        child.$tag && child.$key === undefined ? stillWeight(next as Element, child, depth + 1) : 0;
      if (!inner) return 0;
      weight += inner;
    } else {
      const text = String(child);
      if (next.nodeType !== Node.TEXT_NODE || next.nodeValue !== text) return 0;
      weight += text.length;
    }
    next = next.nextSibling;
  }
  return next ? 0 : weight;
}

const isEmpty = (child: unknown): boolean => child == null || typeof child === 'boolean';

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
        const isOwn = (node: ChildNode): boolean =>
          node instanceof Text && node.data === String(child);
        spots[index] = new TextSpot(child, take(isOwn) as Text | undefined);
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
  const { $children: children } = spec;
  const sole = children.length === 1 && isText(children[0]) ? children[0] : undefined;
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
  if (sole === undefined && children.length) {
    spot.shape = new Still(children);
    spot.spots = Array(children.length);
  }
  return spot;
}
