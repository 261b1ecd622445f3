import { type Atom, atom, batch, type ReadonlyAtom } from '@tansy/core';
import { alike, getAt, parentOf, setAt } from './paths.js';
import { Ticks } from './ticks.js';

/** A form's values. An edit reaches only those who read its path, or one above or below it. */
export class Values {
  readonly all: ReadonlyAtom<unknown>;
  readonly #all: Atom<unknown>;
  readonly #ticks = new Ticks();
  /** Every known path, with the known ones a step below it. */
  readonly #below = new Map<string, string[]>();
  readonly #changed: (path: string) => void;
  #edited = '';

  /** `changed` gets each known path whose value may have changed. */
  constructor(initial: unknown, changed: (path: string) => void) {
    this.all = this.#all = atom(initial);
    this.#changed = changed;
  }

  /** Makes a path known. */
  know(path: string): void {
    if (this.#below.has(path)) return;
    this.#below.set(path, []);
    const parent = parentOf(path);
    if (parent === undefined) return;
    this.know(parent);
    this.#below.get(parent)!.push(path);
  }

  /** The value at a path, which it follows. */
  at(path: string): unknown {
    this.know(path);
    this.#ticks.follow(path);
    return this.peek(path);
  }

  peek(path: string): unknown {
    return getAt(this.#all.peek(), path);
  }

  /** Whether they differ from `other`. The path that was last edited mostly tells, with no look at the rest. */
  differFrom(other: unknown): boolean {
    const all = this.#all.get();
    return !alike(getAt(all, this.#edited), getAt(other, this.#edited)) || !alike(all, other);
  }

  set(path: string, value: unknown): void {
    if (Object.is(this.peek(path), value)) return;
    const next = setAt(this.#all.peek(), path, value);
    this.know((this.#edited = path));
    const paths = [path];
    for (const each of paths) for (const below of this.#below.get(each)!) paths.push(below);
    for (let at = parentOf(path); at !== undefined; at = parentOf(at)) paths.push(at);
    this.#write(next, paths);
  }

  replace(values: unknown): void {
    if (values !== this.#all.peek()) this.#write(values, this.#below.keys());
  }

  #write(values: unknown, paths: Iterable<string>): void {
    batch(() => {
      this.#all.set(values);
      for (const path of paths) {
        this.#ticks.touch(path);
        this.#changed(path);
      }
    });
  }
}
