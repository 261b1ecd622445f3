import type { Instance } from '../element/instance.js';
import type { Recipe } from '../element/recipe.js';
import { gistOf, isPlainData } from '../hydrate/page-state.js';

/** An inline Element, and the way from the root to it. */
export interface Placed {
  readonly way: readonly unknown[];
  readonly instance: Instance;
}

interface Fork {
  readonly next: Map<unknown, Fork>;
  instance?: Instance | undefined;
}

const MAX_LEVELS = 8;

/** Whether two values are the same, or plain data with the same content. */
function isAlike(a: unknown, b: unknown, level = 0): boolean {
  if (Object.is(a, b)) return true;
  if (level > MAX_LEVELS || !isPlainData(a) || !isPlainData(b)) return false;
  const names = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    names.length === Object.keys(b).length &&
    names.every((name) => name in b && isAlike(a[name], b[name], level + 1))
  );
}

/** The inline Elements of the last pass over a page, for the next to keep. */
export class Places {
  readonly #root: Fork = { next: new Map() };
  readonly #left: Set<Instance>;

  constructor(placed: readonly Placed[]) {
    this.#left = new Set(placed.map(({ instance }) => instance));
    for (const { way, instance } of placed) {
      let fork = this.#root;
      for (const step of way) {
        if (!fork.next.has(step)) fork.next.set(step, { next: new Map() });
        fork = fork.next.get(step)!;
      }
      fork.instance = instance;
    }
  }

  /**
   * The Element that was at this place, given the recipe unless its parent's view `isCurrent`. One whose
   * props have changed is not kept, since hydration will make it with the new ones, and its constructor
   * may read them.
   */
  take(
    way: readonly unknown[],
    recipe: Recipe,
    parent: unknown,
    isCurrent: boolean,
  ): Instance | undefined {
    let fork: Fork | undefined = this.#root;
    for (const step of way) fork = fork?.next.get(step);
    const old = fork?.instance;
    if (!old || old.ended || old.parent !== parent || old.recipe.Class !== recipe.Class)
      return undefined;
    const { props } = old.recipe;
    const isSame = isCurrent || isAlike(props, recipe.props);
    const isKept = isSame || gistOf(props) === gistOf(recipe.props);
    if (!isKept || !this.#left.delete(old)) return undefined;
    if (!isCurrent) old.receive(isSame ? { ...recipe, props } : recipe);
    return old;
  }

  /** Ends those that were not taken, children first. */
  endRest(): void {
    for (const instance of [...this.#left].toReversed()) instance.end();
  }
}
