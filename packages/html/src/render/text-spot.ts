import { childOf, type Siblings, type Spot } from './spot.js';

/** Whether a child shows as text. */
export function isText(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

/** A position that shows text, in a text node of its own. */
export class TextSpot implements Spot {
  key: unknown;

  constructor(
    public value: string | number | bigint,
    readonly node: Text = document.createTextNode(String(value)),
  ) {}

  first(): ChildNode {
    return this.node;
  }

  last(): ChildNode {
    return this.node;
  }

  fits(value: unknown): boolean {
    return isText(value);
  }

  patch(value: string | number | bigint): boolean {
    if (Object.is(value, this.value)) return false;
    this.value = value;
    this.node.data = String(value);
    return true;
  }

  connect(): void {}

  end(): void {}
}

/** Puts back the text nodes that a page translator or an extension replaced, wrapped or merged. */
export function mendText(siblings: Siblings): void {
  const parent = siblings.parent();
  for (let index = 0; index < siblings.spots.length; index++) {
    const spot = siblings.spots[index];
    if (spot instanceof TextSpot && spot.node.parentNode !== parent) {
      siblings.shape?.grow(siblings);
      mendRun(siblings, index);
    }
  }
}

/** Replaces whatever stands where the adjacent texts around `index` should be. */
function mendRun(siblings: Siblings, index: number): void {
  const parent = siblings.parent();
  const spots = siblings.spots as Spot[];
  const ours = new Set([siblings.closing()]);
  let after = siblings.opening();
  for (const [at, spot] of spots.entries()) {
    if (spot instanceof TextSpot) continue;
    ours.add(childOf(parent, spot.first()));
    if (at < index) after = childOf(parent, spot.last()) ?? after;
  }
  let node = after ? after.nextSibling : parent.firstChild;
  while (node && !ours.has(node)) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
  while (spots[index - 1] instanceof TextSpot) index--;
  for (let spot; (spot = spots[index++]) instanceof TextSpot;) {
    spot.node.data = String(spot.value);
    parent.insertBefore(spot.node, node);
  }
}
