// Which of a server's elements stands for a builder, where the page is not just as expected.
import { find, type Spec, specOf } from '../../builders/spec.js';
import { isState, TEXT_ONLY } from '../../markup/terms.js';
import { isText } from '../text-spot.js';
import { isTextNode } from './cursor.js';

const REACH = 16;
// How much each likeness counts. A node is passed over only for one that has the first three.
const START = 16;
const CLASSES = 8;
const TEXT = 4;
const ATTRIBUTES = 2;
const NO_MORE = 1;
const LIKE = START + TEXT + CLASSES;

/** Whether a node is an element with the builder's tag. An input has to have its name too. */
export function hasTag(node: Node | null, { $tag: tag, $attributes }: Spec): node is Element {
  const element = node as Element | null;
  const name = element?.localName;
  if (name !== tag.name && (tag.namespace || name !== tag.name.toLowerCase())) return false;
  if (element!.namespaceURI !== (tag.namespace ?? 'http://www.w3.org/1999/xhtml')) return false;
  if (name !== 'input') return true;
  // What was typed must not reach another field's model. Markup cannot hold a NUL.
  const wanted = find($attributes, 'name')?.value.replaceAll('\0', '\uFFFD');
  return element!.getAttribute('name') === (wanted ?? null);
}

/** Whether a node is of the kind that the builder's first child is, as far as that is known. */
export function isLikeFirst(node: Node | null, spec: Spec): boolean {
  const first = spec.$children[0];
  const name = specOf(first)?.$tag?.name;
  if (name) return (node as Element | null)?.localName === name;
  return !first || !isText(first) || isTextNode(node);
}

/** An extension may have put a few nodes first. */
function startsAlike(node: Element, spec: Spec): boolean {
  let child = node.firstChild;
  // Or have filled an empty element, as a script does with the place for an advert.
  if (!spec.$children.length) return !isTextNode(child);
  for (let left = 3; child && left && !isLikeFirst(child, spec); left--) child = child.nextSibling;
  return isLikeFirst(child, spec);
}

function likeness(node: Node | null, spec: Spec | undefined): number {
  if (!spec?.$tag || !hasTag(node, spec)) return -1;
  const { $children: children, $classes: own, $look: look } = spec;
  const [first] = children;
  const classes = node.getAttribute('class') ?? '';
  const isOpaque = TEXT_ONLY.test(node.localName) || node.localName === 'template';
  let score = 0;
  if (isOpaque || startsAlike(node, spec)) score += START;
  if (isOpaque || !isText(first) || node.textContent.startsWith(String(first))) score += TEXT;
  if (own || look ? classes && classes.startsWith(own) : !classes) score += CLASSES;
  let count = classes ? 1 : 0;
  let same = true;
  for (let link = spec.$attributes; link; link = link.rest, count++) {
    const { name, value } = link;
    same &&= name === 'style' || isState(node.localName, name) || node.getAttribute(name) === value;
  }
  return score + (same ? ATTRIBUTES : 0) + (node.attributes.length <= count ? NO_MORE : 0);
}

/**
 * The element from `from` on that best stands for `spec`, if any does. `siblings` are the children
 * of the builder around it, whose elements must be left for them.
 */
export function bestMatch(
  from: ChildNode | null,
  end: Node | null,
  spec: Spec,
  siblings: readonly unknown[],
): Element | undefined {
  const at = siblings.indexOf(spec) + 1;
  const rivals = (at ? siblings.slice(at, at + REACH) : []) as (Spec | undefined)[];
  let best: Element | undefined;
  let bestScore = -1;
  let seen = 0;
  for (let node = from; node && node !== end && seen < REACH; node = node.nextSibling) {
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    const score = likeness(node, spec);
    const isWanted = rivals.some((rival) => likeness(node, rival) > Math.max(score, LIKE));
    if (isWanted) break;
    // The nearest needs only its content or its classes to be alike.
    const enough = seen++ && !best ? LIKE : CLASSES;
    if (score >= enough && score > bestScore) [best, bestScore] = [node as Element, score];
    if (score > LIKE + ATTRIBUTES) break;
  }
  return best;
}
