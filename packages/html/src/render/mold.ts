import { diff, type Link, type Spec, specOf } from '../builders/spec.js';
import { knownClasses } from './extras.js';
import { MAX_DEPTH } from './scope.js';
import type { Mold, Siblings, Spot, SpotScope } from './spot.js';
import { createElement, TagSpot, writeClasses } from './tag-spot.js';
import { isText, TextSpot } from './text-spot.js';

/** Makes the spot for a builder, by cloning where the list has a mold. */
export function insertTag(
  builder: Spec,
  siblings: Siblings,
  parent: ParentNode,
  before: Node | null,
  depth: number,
): Spot {
  const tag = builder.$tag;
  const { mold, scope } = siblings;
  const spot =
    mold?.tag === tag
      ? adopt(scope, depth, mold, mold.node.cloneNode(true) as Element)
      : new TagSpot(scope, depth, tag);
  spot.patch(builder);
  // After the first row, whose style rules then exist.
  if (mold === null) siblings.mold = makeMold(builder, depth);
  parent.insertBefore(spot.node, before);
  return spot;
}

function makeMold(value: unknown, depth: number): Mold | undefined {
  const spec = specOf(value) as Spec | undefined;
  const tag = spec?.$tag;
  // Making a custom element runs its code, and these two do not clone as plain elements do.
  if (!tag || depth > MAX_DEPTH || /-|^(script|template)$/.test(tag.name)) return undefined;
  const node = createElement(tag);
  const classes = knownClasses(spec);
  writeClasses(node, classes);
  const attributes = inertOf(spec.$attributes);
  diff(node, undefined, attributes, (target, name, text) => target.setAttribute(name, text!));
  const molds = spec.$children.map((child) => (isText(child) ? child : makeMold(child, depth + 1)));
  for (const child of molds) {
    node.append(isText(child) ? String(child) : (child?.node ?? document.createComment('')));
  }
  return { node, tag, key: spec.$key, classes, attributes, children: molds };
}

function inertOf(link: Link<string> | undefined): Link<string> | undefined {
  if (!link) return undefined;
  const rest = inertOf(link.rest);
  return /^(aria-|data-|(role|tabindex)$)/.test(link.name) ? { ...link, rest } : rest;
}

function adopt(scope: SpotScope, depth: number, mold: Mold, node: Element): TagSpot {
  const spot = new TagSpot(scope, depth, mold.tag, node, mold.classes, mold.attributes);
  const { children } = mold;
  spot.key = mold.key;
  if (!children.length) return spot;
  // Of the exact length: an array that grows takes several times the room, which shows in a patch.
  const spots = (spot.spots = children.slice() as unknown[] as Spot[]);
  let child = node.firstChild!;
  for (let index = 0; index < children.length; index++) {
    const inner = children[index];
    if (index) child = child.nextSibling!;
    if (inner === undefined) spots[index] = scope.partAt(child as Comment, depth + 1);
    else if (isText(inner)) spots[index] = new TextSpot(inner, child as Text);
    else spots[index] = adopt(scope, depth + 1, inner, child as Element);
  }
  return spot;
}
