import { keyOf, specOf } from '../builders/spec.js';
import { type Job, schedule, unschedule } from './commit.js';
import { PartSpot } from './part-spot.js';
import { asReader, type Reader, stopReading } from './reader.js';
import { asViewOf, type Host } from './scope.js';
import { insertPart, insertSpot } from './siblings.js';
import { removeNodes, type Siblings, type Spot } from './spot.js';

/** A position that has a view of its own, which runs only when it must. It adds no DOM around the view's. */
export abstract class ViewSpot<Run extends Siblings = Siblings> implements Spot, Job, Reader {
  key: unknown;
  reads: Reader['reads'];
  #inner!: Spot;

  constructor(
    readonly siblings: Run,
    readonly depth: number,
  ) {}

  abstract fits(value: unknown): boolean;
  abstract patch(value: unknown, siblings: Siblings, index: number): void;
  /** Runs the view again, as an atom that it read has changed. */
  abstract run(): void;

  get host(): Host {
    return this.siblings.scope.host;
  }

  changed(): void {
    schedule(this);
  }

  /**
   * Runs `view` as a view of `writer`, and shows its result: the first time before `before`. If it throws,
   * what it last showed stays, and the answer is false.
   */
  protected render(
    view: () => unknown,
    writer: Host | undefined,
    parent?: ParentNode,
    before: Node | null = null,
  ): boolean {
    if (this.reads) unschedule(this);
    return asReader(this, () =>
      asViewOf(writer, () => {
        let child: unknown;
        let ran = false;
        try {
          child = view();
          ran = true;
        } catch (error) {
          (writer ?? this.host).fail(error);
        }
        if (parent) this.#insert(child, parent, before);
        else if (ran) this.#show(child);
        return ran;
      }),
    );
  }

  #insert(child: unknown, parent: ParentNode, before: Node | null): void {
    // Bare text goes in a part, which mends it if a page translator takes it.
    const insert = specOf(child)?.$tag ? insertSpot : insertPart;
    this.#inner = insert(this.siblings, child, parent, before, this.depth);
  }

  #show(child: unknown): void {
    const old = this.#inner;
    const rekeyed = keyOf(child) !== old.key && !(old instanceof PartSpot);
    if (old.fits(child) && !rekeyed) return void old.patch(child, this.siblings, 0);
    old.end();
    const next = old.last();
    this.#insert(child, next.parentNode ?? this.siblings.parent(), next.nextSibling);
    removeNodes(old);
  }

  first(): ChildNode {
    return this.#inner.first();
  }

  last(): ChildNode {
    return this.#inner.last();
  }

  connect(isConnected: boolean): void {
    this.#inner.connect(isConnected);
  }

  end(): void {
    if (this.reads) stopReading(this);
    this.#inner.end();
  }
}

/** Whether two lists hold the same things. */
export function sameEntries(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
