import type { Child } from '../../builders/child.js';
import { render } from '../render.js';
import { insertPart } from '../siblings.js';
import type { Inserts, Siblings, Spot } from '../spot.js';

/**
 * Like `render`, into a container that holds a server's nodes. `adopt` gets the place of the child, the
 * first of those nodes and the node after the last, and has to call `show`. With `after`, only the nodes
 * that follow it are the server's.
 */
export function adoptInto(
  child: unknown,
  container: Element | ShadowRoot,
  adopt: (place: Siblings, first: ChildNode | null, end: Node, show: () => void) => void,
  after?: ChildNode,
): void {
  // An empty list gives the root its two comments, which then go around the nodes.
  render([], container);
  const end = container.lastChild!;
  const opening = end.previousSibling!;
  if (after) after.after(opening);
  else container.prepend(opening);
  const standIn: Inserts = {
    $insert(siblings, parent, before, depth) {
      let spot: Spot | undefined;
      adopt(siblings, opening.nextSibling, end, () => {
        spot = insertPart(siblings, child, parent, before, depth);
      });
      return spot;
    },
  };
  render([standIn as unknown as Child], container);
}
