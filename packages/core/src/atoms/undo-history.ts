import { enqueue, show } from '@tansy/html/internal';
import { atom, batch, computed } from './atom.js';
import type { Atom, ReadonlyAtom } from './types.js';
import { Watcher } from './effect.js';
import { own, perRequest } from './owner.js';

/** Undo and redo for some atoms. */
export interface UndoHistory {
  /** Takes back the last step, if there is one. */
  readonly undo: () => void;
  /** Makes the last step that was taken back again. A new change drops such steps. */
  readonly redo: () => void;
  readonly canUndo: ReadonlyAtom<boolean>;
  readonly canRedo: ReadonlyAtom<boolean>;
  /** Forgets every step, and keeps the values. */
  readonly clear: () => void;
  /** Forgets every step, and records no more. */
  readonly cancel: () => void;
}

type Values = readonly unknown[];
type AnyAtom = Pick<Atom<unknown>, 'get' | 'peek'> & { readonly set: (value: never) => void };

const same = (a: Values, b: Values): boolean => a.every((each, at) => Object.is(each, b[at]));

/**
 * Records the values of `atoms`. All that one update, handler or batch changes is one step, with what
 * effects make of it. The newest `limit` steps are kept, 100 by default. It ends with its Element.
 */
export function undoHistory(
  atoms: readonly AnyAtom[],
  { limit = 100 }: { limit?: number } = {},
): UndoHistory {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(
      `undoHistory: the limit is ${show(limit)}. Give a whole number from 1 up.`,
    );
  }
  const current = perRequest(() => makeHistory(atoms, limit));
  return {
    undo: () => current().undo(),
    redo: () => current().redo(),
    canUndo: computed(() => current().past.get().length > 0),
    canRedo: computed(() => current().future.get().length > 0),
    clear: () => current().clear(),
    cancel: () => current().cancel(),
  };
}

function makeHistory(
  atoms: readonly AnyAtom[],
  limit: number,
): Omit<UndoHistory, 'canUndo' | 'canRedo'> & Record<'past' | 'future', Atom<readonly Values[]>> {
  const past = atom<readonly Values[]>([]);
  const future = atom<readonly Values[]>([]);
  const read = (): Values => watcher.track(() => atoms.map((each) => each.get()));

  function record(): void {
    const before = present;
    present = read();
    if (same(present, before)) return;
    past.update((steps) => [...steps, before].slice(-limit));
    future.set([]);
  }

  /** Waits for the effects of a change. As a step of their own, they would undo each undo. */
  function recordOnceStill(): void {
    const seen = read();
    enqueue(host, () => {
      if (recording) (same(seen, read()) ? record : recordOnceStill)();
    });
  }

  function travel(from: typeof past, to: typeof past): void {
    batch(() => {
      // A change in the batch under way has not been announced yet.
      if (recording) record();
      const target = from.peek().at(-1);
      if (!target) return;
      from.update((steps) => steps.slice(0, -1));
      to.update((steps) => [...steps, present]);
      atoms.forEach((each, index) => each.set(target[index] as never));
      present = read();
    });
  }

  function clear(): void {
    batch(() => {
      if (recording) present = read();
      past.set([]);
      future.set([]);
    });
  }

  let recording = true;
  const { host, cancel } = own('undoHistory', () => {
    recording = false;
    watcher.stop();
    clear();
  });
  const watcher = new Watcher(host, recordOnceStill);
  let present = read();
  return {
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    past,
    future,
    clear,
    cancel,
  };
}
