import { enqueue, firstRender, queueEra, server, show } from '@tansy/html/internal';
import { warnOfStorage } from '#dev/core';
import { atom, batch, writable } from './atom.js';
import type { Atom, ReadonlyAtom } from './types.js';
import { own } from './owner.js';
import { decode, encode, type StoredOptions } from './stored-value.js';

/** An atom that is kept in `localStorage`. */
export interface PersistedAtom<Value> extends Atom<Value> {
  /** Why the stored value could not be read, or the last change could not be saved. */
  readonly problem: ReadonlyAtom<Error | undefined>;
  /** Stops saving, and following other tabs. */
  readonly cancel: () => void;
}

/** The atoms of this page, which get no `storage` event for each other's writes. */
const open = new Set<(key: string, writer: unknown) => void>();

/**
 * An atom whose value, as JSON, outlasts the page and follows other tabs. It never overwrites what it
 * could not read: changes then go to the key `<key>.spare`. With no storage it works in memory.
 */
export function persistedAtom<Value>(
  key: string,
  initial: Value,
  options: StoredOptions<Value> = {},
): PersistedAtom<Value> {
  const { version = 1 } = options;
  if (!Number.isInteger(version) || version < 1) {
    throw new RangeError(
      `persistedAtom: the version of ${show(key)} is ${show(version)}. Give a whole number from 1 up.`,
    );
  }
  const spare = `${key}.spare`;
  const value = atom(initial);
  const problem = atom<Error | undefined>(undefined);
  let active = true;
  /** The era in which a save that has yet to run was queued, or 0. */
  let saving = 0;
  let usesSpare = false;
  /** Text that is known to be readable, which spares parsing it before each write. */
  let known: string | undefined;

  function explain(what: string, cause: unknown, fix: string): Error {
    const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
    const error = new Error(`${show(key)} could not be ${what}: ${reason}. ${fix}`, { cause });
    warnOfStorage(error);
    return error;
  }

  /** The first of the two keys that holds nothing unreadable, with its value if that is wanted. */
  function findSlot(wanted: boolean): { slot?: string; found?: [Value]; error?: Error } {
    let error: Error | undefined;
    for (const slot of [key, spare]) {
      const text = localStorage.getItem(slot);
      if (text === null || (!wanted && text === known)) return { slot, error };
      try {
        const found: [Value] = [decode(text, options)];
        known = text;
        return { slot, found, error };
      } catch (cause) {
        error ??= explain('read', cause, 'It is left as it is: mend it, remove it or migrate it.');
      }
    }
    return { error };
  }

  /** What the spare key holds when the main one is empty: the unreadable value was removed. */
  function orphan(): [Value] | undefined {
    try {
      return [decode(localStorage.getItem(spare) ?? '', options)];
    } catch {
      return undefined;
    }
  }

  function load(): void {
    // A server's own storage, where it has one, is not the visitor's.
    if (server?.inRequest()) return;
    batch(() => {
      try {
        const { slot, found, error } = findSlot(true);
        const rescued = slot === key && !found ? orphan() : undefined;
        usesSpare = slot === spare || Boolean(rescued);
        // When another tab has stored something unreadable, this one keeps what it has.
        const next = found ?? rescued ?? (error ? undefined : [initial]);
        if (next) value.set(next[0]);
        problem.set(error);
      } catch (cause) {
        problem.set(explain('read', cause, 'Allow this site to store data.'));
      }
    });
  }

  function save(): void {
    saving = 0;
    try {
      const { slot, error } = findSlot(false);
      if (slot) {
        const text = encode(value.peek(), version);
        localStorage.setItem(slot, text);
        known = text;
        if (usesSpare && slot === key) localStorage.removeItem(spare);
        usesSpare = slot === spare;
        for (const follow of open) follow(slot, value);
      }
      problem.set(error);
    } catch (cause) {
      problem.set(explain('saved', cause, 'Keep it to JSON, and make room or allow storage.'));
    }
  }

  const follow = (changed: string | null, writer?: unknown): void => {
    if (writer !== value && (changed === null || changed === key || changed === spare)) load();
  };
  const onStorage = (event: StorageEvent): void => {
    if (event.storageArea === localStorage) follow(event.key);
  };
  const { host, cancel } = own('persistedAtom', () => {
    active = false;
    open.delete(follow);
    globalThis.removeEventListener?.('storage', onStorage);
  });
  open.add(follow);
  globalThis.addEventListener?.('storage', onStorage);
  if (host.ended) cancel();
  load();

  const stored = writable(value, (next) => {
    const changed = !Object.is(next, value.peek());
    value.set(next);
    if (!active || server?.inRequest() || saving === queueEra || !(changed || problem.peek()))
      return;
    // Once for a whole batch.
    saving = queueEra;
    enqueue(host, save);
  });
  const noting = (read: () => Value) => (): Value => {
    // A server has shown `initial`.
    if (value.peek() !== initial) firstRender?.differs();
    return read();
  };
  const unlessServed = (read: () => Error | undefined) => () =>
    server?.inRequest() ? undefined : read();
  return {
    ...stored,
    get: noting(value.get),
    peek: noting(value.peek),
    problem: { get: unlessServed(problem.get), peek: unlessServed(problem.peek) },
    cancel,
  };
}
