import { atom } from '@tansy/core';
import type { Source } from './errors.js';
import { alike, movedEntries } from './paths.js';

interface Finding {
  /** The value that it is about. */
  readonly value: unknown;
  readonly message: string | undefined;
}

/** What was found about the values at some paths. A finding lapses when its value changes. */
export class Findings implements Source {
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

  paths(): Iterable<string> {
    return this.#all.get().keys();
  }

  /** The message at a path, if it still holds. */
  messageAt(path: string): string | undefined {
    const message = this.#all.get().get(path)?.message;
    return message && this.covers(path) ? message : undefined;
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
