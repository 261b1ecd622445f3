import type { Instance } from '../element/instance.js';
import type { Recipe } from '../element/recipe.js';
import { gistOf } from '../hydrate/page-state.js';

/** An inline Element, and the way from the root to it. */
export interface Placed {
  readonly way: readonly unknown[];
  readonly instance: Instance;
}

interface Fork {
  readonly next: Map<unknown, Fork>;
  instance?: Instance | undefined;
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
   * The Element that was at this place. One whose props have changed is not kept, since hydration
   * will make it with the new ones, and its constructor may read them.
   */
  take(way: readonly unknown[], recipe: Recipe, parent: unknown): Instance | undefined {
    let fork: Fork | undefined = this.#root;
    for (const step of way) fork = fork?.next.get(step);
    const old = fork?.instance;
    if (!old || old.ended || old.parent !== parent || old.recipe.Class !== recipe.Class)
      return undefined;
    return gistOf(old.recipe.props) === gistOf(recipe.props) && this.#left.delete(old)
      ? old
      : undefined;
  }

  /** Ends those that were not taken, children first. */
  endRest(): void {
    for (const instance of [...this.#left].toReversed()) instance.end();
  }
}
