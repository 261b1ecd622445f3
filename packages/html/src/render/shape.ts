import {
  diff,
  find,
  keyOf,
  type Link,
  type Look,
  type Spec,
  specOf,
  type Tag,
} from '../builders/spec.js';
import { MAX_DEPTH } from './scope.js';
import { eachNode, type Shared, type Siblings, type Spot, type SpotScope } from './spot.js';
import { createElement, TagSpot, writeClasses } from './tag-spot.js';
import { isText, TextSpot } from './text-spot.js';

/** A child that two rows have in common: an element, or equal text. Other text, or else a part. */
type Inner = Shape | string | number | bigint | typeof TEXT | typeof PART;

const TEXT = true;
const PART = false;
// A cloned `src` or `checked` would act on the wrong row.
const INERT = /^(aria-|data-|stroke|(role|tabindex|title|scope|colspan|viewBox|d|fill)$)/;

/**
 * What two rows of a list have in common, with a node that has just that. A later row is a clone of the
 * node. Its children get spots only where they differ from the shape, or listen.
 */
export class Shape implements Shared {
  readonly tag: Tag;
  readonly node: Element;
  /** Whether the two differed here or further in, so that each clone has a spot for it. */
  #varies: boolean;
  readonly #classes: string;
  readonly #look: Look | undefined;
  readonly #ruleClasses: string;
  readonly #attributes: Link<string> | undefined;
  readonly #children: readonly Inner[];
  /** The index of the last child that varies, past which a clone's nodes are not visited. */
  readonly #reach: number;

  /** The shape of two children, if they are elements of one tag that can be cloned. */
  static of(one: unknown, other: unknown, depth: number): Shape | undefined {
    const tag = specOf(one)?.$tag;
    // Making a custom element runs its code, and these two do not clone as plain elements do.
    const clones = tag && depth <= MAX_DEPTH && !/-|^(script|template)$/.test(tag.name);
    if (clones && tag === specOf(other)?.$tag) return new Shape(one as Spec, other as Spec, depth);
    return undefined;
  }

  private constructor(one: Spec, other: Spec, depth: number) {
    const node = (this.node = createElement((this.tag = one.$tag)));
    this.#classes = one.$classes === other.$classes ? one.$classes : '';
    this.#look = one.$look?.matches(other.$look) ? one.$look : undefined;
    this.#ruleClasses = this.#look?.take() ?? '';
    this.#attributes = common(one.$attributes, other.$attributes);
    this.#children = childrenOf(one.$children, other.$children, depth);
    this.#reach = this.#children.findLastIndex((child) => Shape.#isOwn(child));
    this.#varies = this.#reach >= 0;
    this.#varies = !this.#equals(one) || !this.#equals(other);
    writeClasses(node, this.#classes, this.#ruleClasses);
    diff(node, undefined, this.#attributes, (_, name, text) => node.setAttribute(name, text!));
    for (const child of this.#children) {
      if (child instanceof Shape) node.append(child.node);
      else if (child === PART) node.append(document.createComment(''));
      else node.append(child === TEXT ? '' : String(child));
    }
  }

  static #isOwn(child: Inner): boolean {
    return typeof child === 'object' ? child.#varies : typeof child === 'boolean';
  }

  #equals(value: unknown): boolean {
    const spec = specOf(value) as Spec | undefined;
    if (this.#varies || spec?.$tag !== this.tag || spec.$key !== undefined) return false;
    if (spec.$classes !== this.#classes || spec.$listeners || spec.$extras) return false;
    if (this.#look ? !this.#look.matches(spec.$look) : spec.$look) return false;
    if (
      spec.$attributes !== this.#attributes &&
      diff(0, this.#attributes, spec.$attributes, ignore)
    )
      return false;
    const { $children: children } = spec;
    if (children.length !== this.#children.length) return false;
    for (let at = 0; at < children.length; at++) if (!this.shows(at, children[at])) return false;
    return true;
  }

  shows(index: number, value: unknown): boolean {
    const child = this.#children[index];
    return typeof child === 'object' ? child.#equals(value) : child === value;
  }

  /** Makes the spot for a clone of its node, which nothing else has touched. */
  adopt(node: Element, scope: SpotScope, depth: number): TagSpot {
    const children = this.#children;
    const spot = new TagSpot(
      scope,
      depth,
      this.tag,
      node,
      this.#classes,
      this.#ruleClasses,
      this.#attributes,
    );
    if (!children.length) return spot;
    spot.shape = this;
    // Of the exact length: an array that grows takes several times the room.
    const spots: Siblings['spots'] = (spot.spots = Array(children.length));
    let inner: Node | null = null;
    for (let index = 0; index <= this.#reach; index++) {
      const child = children[index]!;
      inner = inner ? inner.nextSibling : node.firstChild;
      if (child === TEXT) spots[index] = new TextSpot('', inner as Text);
      else if (child === PART) spots[index] = scope.partAt(inner as Comment, depth + 1);
      else if (typeof child === 'object' && child.#varies)
        spots[index] = child.adopt(inner as Element, scope, depth + 1);
    }
    return spot;
  }

  // By now a page translator or an extension may have changed the nodes, so it does not count them.
  grow(siblings: Siblings): Spot[] {
    const { spots, scope, depth } = siblings;
    const free = new Set<Node>(siblings.parent().childNodes);
    for (const spot of spots) if (spot) eachNode(spot, (node) => free.delete(node));
    const take = (fits: (node: Element & Text) => unknown): Node | undefined =>
      [...free].find((node) => fits(node as Element & Text) && free.delete(node));
    for (const [index, child] of this.#children.entries()) {
      if (spots[index]) continue;
      if (typeof child !== 'object') {
        const text = take((node) => node.nodeName === '#text' && node.data === String(child));
        spots[index] = new TextSpot(child as string, text as Text | undefined);
        continue;
      }
      const { nodeName, classList } = child.node;
      const named = (node: Node): boolean => node.nodeName === nodeName;
      const found =
        take((node) => named(node) && node.classList.value.startsWith(classList.value)) ??
        take(named) ??
        child.node.cloneNode(true);
      spots[index] = child.adopt(found as Element, scope, depth + 1);
    }
    siblings.shape = undefined;
    return spots as Spot[];
  }

  /** Lets go of its styles. A clone that is shown again then gets spots, which take their own. */
  end(): void {
    this.#varies = true;
    this.#look?.release();
    for (const child of this.#children) if (child instanceof Shape) child.end();
  }
}

function ignore(): void {}

function common(link: Link<string> | undefined, other: Link<string> | undefined): typeof link {
  if (!link) return undefined;
  const rest = common(link.rest, other);
  const shared = INERT.test(link.name) && find(other, link.name)?.value === link.value;
  return shared ? { name: link.name, value: link.value, rest } : rest;
}

function childrenOf(ones: readonly unknown[], others: readonly unknown[], depth: number): Inner[] {
  const hasKeys = [...ones, ...others].some((child) => keyOf(child) !== undefined);
  // A sole text that varies is quickest written into an empty element.
  const isOwnText = ones.length === 1 && isText(ones[0]) && ones[0] !== others[0];
  if (ones.length !== others.length || hasKeys || isOwnText) return [];
  return Array.from(ones, (one, index) => {
    const other = others[index];
    if (isText(one) && isText(other)) return one === other ? one : TEXT;
    return Shape.of(one, other, depth + 1) ?? PART;
  });
}
