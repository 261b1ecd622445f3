import { directive } from 'lit-html/directive.js';
import { checkKeys } from '#dev/html';
import { arrange } from './arrange.js';
import { type Job, schedule, unschedule } from './commit.js';
import { moldFor } from './mold.js';
import { asReader, type Reader, stopReading } from './reader.js';
import { Region } from './region.js';
import { asViewOf, type Host } from './scope.js';
import { fill } from './siblings.js';
import type { Siblings, Spot } from './spot.js';
import { sameEntries, ViewSpot } from './view-spot.js';

type OfItem = (item: unknown, index: number) => unknown;

/** A list whose rows have yet to be made. */
export interface ListState {
  readonly key?: unknown;
  readonly items: () => readonly unknown[];
  readonly keyOf: OfItem;
  readonly view: OfItem;
  readonly watch: OfItem;
  /** The functions run later, but still belong to the Element that wrote them. */
  readonly writer: Host | undefined;
}

/** What a row has watched when it has to run, whatever its item. */
const STALE: unique symbol = Symbol();

/** A row of a list. While nothing that it shows has changed, passing it makes no object. */
class Row extends ViewSpot<List> {
  #item: unknown;
  #index = 0;
  #watched: unknown = STALE;

  fits(): boolean {
    return true;
  }

  patch(
    item: unknown,
    _: Siblings,
    index: number,
    parent?: ParentNode,
    before?: Node | null,
  ): void {
    const { state, restyled } = this.siblings;
    const old = this.#watched;
    let watched: unknown = STALE;
    this.#index = index;
    try {
      watched = state.watch(item, index);
    } catch (error) {
      (state.writer ?? this.host).fail(error);
    }
    const isList = Array.isArray(watched);
    const same =
      isList && Array.isArray(old)
        ? sameEntries(old, watched as unknown[])
        : Object.is(old, watched) && old !== STALE;
    if (same && Object.is(item, this.#item) && !restyled) return;
    this.#item = item;
    // A copy, as the array may be one that is changed in place.
    this.#watched = isList ? (watched as unknown[]).slice() : watched;
    this.#update(parent, before);
  }

  run(): void {
    if (this.reads) this.#update();
  }

  #update(parent?: ParentNode, before?: Node | null): void {
    const { view, writer } = this.siblings.state;
    if (!this.render(() => view(this.#item, this.#index), writer, parent, before))
      this.#watched = STALE;
  }

  override end(): void {
    this.#watched = STALE;
    super.end();
  }
}

/** The directive that shows a list, and follows the atoms that its items, keys and `watch` read. */
class List extends Region implements Job, Reader {
  reads: Reader['reads'];
  state!: ListState;
  /** Whether the rows' parts have new styles from a parent, which nobody could watch. */
  restyled = false;
  #restyles: number | undefined;
  #keys: readonly unknown[] = [];

  override show(state: ListState): void {
    this.state = state;
    unschedule(this);
    this.run();
  }

  changed(): void {
    schedule(this);
  }

  run(): void {
    const { writer } = this.state;
    try {
      asReader(this, () => asViewOf(writer, () => this.#render()));
    } catch (error) {
      (writer ?? this.host).fail(error);
    }
  }

  #render(): void {
    const { keyOf, writer } = this.state;
    const items = this.state.items();
    const keys = (this.#keys = items.map((item, index) => keyOf(item, index)));
    checkKeys(keys, (key) => key);
    this.restyled = this.#restyles !== (this.#restyles = writer?.restyles);
    this.mold ??= moldFor(items.length);
    fill(this, arrange(this, items, keys, 0), items, 0, List.#insert);
  }

  static #insert(
    this: void,
    list: List,
    item: unknown,
    parent: ParentNode,
    before: Node | null,
    depth: number,
    index: number,
  ): Spot {
    const row = new Row(list, depth + 1);
    row.key = list.#keys[index];
    row.patch(item, list, index, parent, before);
    return row;
  }

  override end(): void {
    super.end();
    unschedule(this);
    stopReading(this);
  }
}

/** The directive result that shows a list. */
export const list: (state: ListState) => unknown = /* @__PURE__ */ directive(List);
