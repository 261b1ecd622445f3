import { keyOf, specOf } from '../builders/spec.js';
import { type Job, schedule, unschedule } from './commit.js';
import { PartSpot } from './part-spot.js';
import { asReader, type Reader, stopReading } from './reader.js';
import { asViewOf, type Host } from './scope.js';
import { insertPart, insertSpot } from './siblings.js';
import { removeNodes, type Siblings, type Spot } from './spot.js';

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

/** A position that shows a memo. It adds no DOM of its own around the view's. */
export class MemoSpot implements Spot, Job, Reader {
  key: unknown;
  reads: Reader['reads'];
  readonly #siblings: Siblings;
  #deps: readonly unknown[] | undefined;
  /** Kept only while the view reads an atom, and so may have to run again on its own. */
  #state: MemoState | undefined;
  #restyles: number | undefined;
  #inner!: Spot;

  constructor(
    state: MemoState,
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    readonly depth: number,
  ) {
    this.#siblings = siblings;
    this.#render(state, (child) => this.#insert(child, parent, before));
  }

  get host(): Host {
    return this.#siblings.scope.host;
  }

  changed(): void {
    schedule(this);
  }

  run(): void {
    if (this.#state) this.#update(this.#state);
  }

  /** Runs the view and shows its result. If it throws, what it last showed stays. */
  #render(state: MemoState, show: (child: unknown) => void): void {
    const { deps, view, writer } = state;
    asReader(this, () => {
      let child: unknown;
      try {
        child = asViewOf(writer, view);
        this.#deps = deps;
        this.#restyles = writer?.restyles;
      } catch (error) {
        (writer ?? this.host).fail(error);
        if (this.#inner) return;
      }
      asViewOf(writer, () => show(child));
    });
    this.#state = this.reads && state;
  }

  #insert(child: unknown, parent: ParentNode, before: Node | null): void {
    const siblings = this.#siblings;
    // Bare text goes in a part, which mends it if a page translator takes it.
    this.#inner = (specOf(child)?.$tag ? insertSpot : insertPart)(
      siblings,
      child,
      parent,
      before,
      this.depth,
    );
  }

  first(): ChildNode {
    return this.#inner.first();
  }

  last(): ChildNode {
    return this.#inner.last();
  }

  fits(value: unknown): boolean {
    return (value as { [MEMO]?: MemoState } | undefined)?.[MEMO] !== undefined;
  }

  patch({ [MEMO]: state }: { [MEMO]: MemoState }): void {
    // The view may show parts, whose styles from a parent are no dep that its writer could give.
    const restyled = this.#restyles !== state.writer?.restyles;
    if (restyled || !this.#deps || !same(this.#deps, state.deps)) this.#update(state);
  }

  #update(state: MemoState): void {
    if (this.reads) unschedule(this);
    this.#render(state, (child) => {
      const old = this.#inner;
      const rekeyed = !(old instanceof PartSpot) && keyOf(child) !== old.key;
      if (old.fits(child) && !rekeyed) return void old.patch(child, this.#siblings);
      old.end();
      const next = old.last();
      this.#insert(child, next.parentNode ?? this.#siblings.parent(), next.nextSibling);
      removeNodes(old);
    });
  }

  connect(isConnected: boolean): void {
    this.#inner.connect(isConnected);
  }

  end(): void {
    this.#deps = this.#state = undefined;
    stopReading(this);
    this.#inner.end();
  }
}

function same(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
