import { atom } from '@tansy/core';
import { alike, movedEntries } from './paths.js';

interface Finding {
  /** The value that it is about. */
  readonly value: unknown;
  readonly message: string | undefined;
}

/** What was found about the values at some paths. A finding lapses when its value changes. */
export class Findings {
  readonly #all = atom<ReadonlyMap<string, Finding>>(new Map());
  readonly #valueAt: (path: string) => unknown;

  constructor(valueAt: (path: string) => unknown) {
    this.#valueAt = valueAt;
  }

  /** Whether anything, even that it is right, is known of the present value. */
  covers(path: string): boolean {
    const finding = this.#all.get().get(path);
    return !!finding && alike(finding.value, this.#valueAt(path));
  }

  /** The messages that still hold, by path. */
  current(): [path: string, message: string][] {
    return [...this.#all.get()].flatMap(([path, { message }]) =>
      message && this.covers(path) ? [[path, message]] : [],
    );
  }

  note(path: string, value: unknown, message: string | undefined): void {
    const old = this.#all.peek().get(path);
    if (old && old.message === message && Object.is(old.value, value)) return;
    this.#all.update((all) => new Map(all).set(path, { value, message }));
  }

  /** Follows the items of a list to their new places. */
  move(list: string, from: readonly number[]): void {
    this.#all.set(movedEntries(this.#all.peek(), list, from));
  }

  clear(): void {
    if (this.#all.peek().size) this.#all.set(new Map());
  }
}
