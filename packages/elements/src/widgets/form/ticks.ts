import { type Atom, atom, batch } from '@tansy/core';
import { actAs, foreignScope } from '@tansy/html/internal';
import { perRequest } from './per-request.js';

/** Lets a reader follow one key of something that is kept elsewhere, and not hear of the other keys. */
export class Ticks {
  readonly #ticks = new Map<string, Atom<number>>();

  follow(key: string): void {
    let tick = this.#ticks.get(key);
    // As nobody's, or hot reloading would take it for state to keep.
    if (!tick) this.#ticks.set(key, (tick = actAs(foreignScope.host, () => atom(0))));
    tick.get();
  }

  /** Tells those who follow `key`. */
  touch(key: string): void {
    this.#ticks.get(key)?.update((count) => count + 1);
  }
}

/** A map whose readers follow only the keys that they ask for. */
export class AtomMap<Value> {
  readonly #shared = new Map<string, Value>();
  readonly #ticks = new Ticks();

  get #entries(): Map<string, Value> {
    return perRequest(this.#shared);
  }

  get(key: string): Value | undefined {
    this.#ticks.follow(key);
    return this.#entries.get(key);
  }

  /** All the entries, which it does not follow. */
  peek(): ReadonlyMap<string, Value> {
    return this.#entries;
  }

  /** `undefined` takes the key out. */
  set(key: string, value: Value | undefined): void {
    if (value === this.#entries.get(key)) return;
    if (value === undefined) this.#entries.delete(key);
    else this.#entries.set(key, value);
    this.#ticks.touch(key);
  }

  /** Takes these entries in place of those that it has. */
  replace(entries: ReadonlyMap<string, Value>): void {
    batch(() => {
      for (const key of [...this.#entries.keys(), ...entries.keys()])
        this.set(key, entries.get(key));
    });
  }
}
