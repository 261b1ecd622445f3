import type { Host } from './scope.js';
import type { Siblings } from './spot.js';
import { sameEntries, ViewSpot } from './view-spot.js';

/** The key of what a memo says. */
export const MEMO: unique symbol = Symbol();

/** A view, and what it depends on. */
export interface MemoState {
  readonly key: unknown;
  readonly deps: readonly unknown[];
  readonly view: () => unknown;
  /** The view runs later, but still belongs to the Element that wrote it. */
  readonly writer: Host | undefined;
}

/** A position that shows a memo. */
export class MemoSpot extends ViewSpot {
  #deps: readonly unknown[] | undefined;
  /** Kept only while the view reads an atom, and so may have to run again on its own. */
  #state: MemoState | undefined;
  #restyles: number | undefined;

  constructor(
    state: MemoState,
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    depth: number,
  ) {
    super(siblings, depth);
    this.#update(state, parent, before);
  }

  run(): void {
    if (this.#state) this.#update(this.#state);
  }

  fits(value: unknown): boolean {
    return (value as { [MEMO]?: MemoState } | undefined)?.[MEMO] !== undefined;
  }

  patch({ [MEMO]: state }: { [MEMO]: MemoState }): void {
    // The view may show parts, whose styles from a parent are no dep that its writer could give.
    const restyled = this.#restyles !== state.writer?.restyles;
    if (restyled || !this.#deps || !sameEntries(this.#deps, state.deps)) this.#update(state);
  }

  #update(state: MemoState, parent?: ParentNode, before?: Node | null): void {
    if (this.render(state.view, state.writer, parent, before)) {
      this.#deps = state.deps;
      this.#restyles = state.writer?.restyles;
    }
    this.#state = this.reads && state;
  }

  override end(): void {
    this.#deps = this.#state = undefined;
    super.end();
  }
}
