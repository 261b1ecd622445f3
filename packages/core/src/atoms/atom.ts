import { keepAtom, watchAtom } from '#dev/core';
import {
  advice,
  asReader,
  fault,
  hold,
  type Maker,
  type Readable,
  reader,
  type Reader,
  server,
  show,
} from '@tansy/html/internal';
import * as signals from '@preact/signals-core';
import type { Atom, ReadonlyAtom, SetOptions } from './types.js';

/** Signals compare with `!==`, under which NaN always changes. A box changes only when we say so. */
interface Box<Value> {
  readonly value: Value;
  readonly silent?: boolean;
}

let depth = 0;
let silenced = false;
/** Whether the batch under way holds a change that is not silent. */
let loud = false;

/** Runs `work`, and only then the effects of all that it set. Each update is a batch already. */
export function batch<Result>(work: () => Result): Result {
  return hold(() => {
    depth++;
    try {
      return signals.batch(work);
    } finally {
      if (--depth === 0) loud = false;
    }
  });
}

/** Runs `read`, without following the atoms that it reads. */
export function untracked<Result>(read: () => Result): Result {
  return signals.untracked(() => asReader(undefined, read));
}

const outsideChanges = /* @__PURE__ */ signals.signal(0);

/**
 * The reader of every computed atom, for what is no atom, such as a breakpoint. It keeps no reads:
 * being given one makes the computed atom that is running follow all such changes.
 */
export const outside: Reader = {
  get reads() {
    return undefined;
  },
  set reads(_) {
    outsideChanges.valueOf();
  },
  changed: () =>
    batch(() => {
      loud = true;
      outsideChanges.value++;
    }),
};

/**
 * Joins a signal to the views and effects that read it. It listens only while there are some. On a
 * server, each request reads a `copy` of its own.
 */
function follow<Value>(
  signal: signals.ReadonlySignal<Box<Value>>,
  copy: false | Maker<ReadonlyAtom<Value>>,
): ReadonlyAtom<Value> {
  const readers = new Set<Reader>();
  let stop: (() => void) | undefined;
  const readable: Readable = {
    forget(done) {
      if (readers.delete(done) && !readers.size) stop!();
    },
  };
  const tell = (): void => {
    let silent = false;
    try {
      silent = Boolean(signal.value.silent);
    } catch {
      // Each reader meets the error when it reads again.
    }
    if (loud && !silent) for (const each of readers) each.changed();
  };
  return {
    peek() {
      const own = copy && server?.copyOf(signal, copy);
      return own ? own.peek() : signal.peek().value;
    },
    get() {
      const own = copy && server?.copyOf(signal, copy);
      if (own) return own.get();
      const current = reader;
      if (current && current !== outside) {
        if (!readers.size) stop = signals.effect(tell);
        readers.add(current);
        (current.reads ??= new Set()).add(readable);
      }
      return signal.value.value;
    },
  };
}

/** Makes an atom that can be set from one that can be read. */
export function writable<Value>(
  { get, peek }: ReadonlyAtom<Value>,
  write: (value: Value) => void,
): Atom<Value> {
  const set = (value: Value, options?: SetOptions): void =>
    batch(() => {
      const outer = silenced;
      silenced ||= Boolean(options?.silent);
      try {
        untracked(() => write(value));
      } finally {
        silenced = outer;
      }
    });
  return { get, peek, set, update: (change, options) => set(change(peek()), options) };
}

function makeAtom<Value>(initial: Value, isCopy?: boolean): Atom<Value> {
  const signal = signals.signal<Box<Value>>({ value: initial });
  const copy = !isCopy && (() => makeAtom(signal.peek().value, true));
  server?.made(signal);
  return writable(follow(signal, copy), (value) => {
    const own = copy && server?.copyOf(signal, copy, true);
    if (own) return own.set(value);
    const old = signal.peek();
    // Setting a silent value again, aloud, is how its readers catch up.
    if (Object.is(value, old.value) && (silenced || !old.silent)) return;
    loud ||= !silenced;
    signal.value = { value, silent: silenced };
  });
}

/** State that lives outside any Element's fields. Only the views that read it render when it changes. */
export function atom<Value>(initial: Value): Atom<Value> {
  return keepAtom(watchAtom(makeAtom(initial)));
}

function makeComputed<Value>(read: () => Value, isCopy?: boolean): ReadonlyAtom<Value> {
  let box: Box<Value> | undefined;
  const signal = signals.computed(() => {
    // The view that asked follows this atom, and not those behind it.
    const value = asReader(outside, read);
    return box && Object.is(box.value, value) ? box : (box = { value });
  });
  return follow(signal, !isCopy && ((trace) => makeComputed(trace(read), true)));
}

/** An atom whose value `read` works out from others, when it is needed and one of them has changed. */
export function computed<Value>(read: () => Value): ReadonlyAtom<Value>;
/** A computed atom with an inverse: `set` changes the atoms that it comes from. */
export function computed<Value>(
  read: () => Value,
  options: { set: (value: Value) => void },
): Atom<Value>;
export function computed<Value>(
  read: () => Value,
  options?: { set: (value: Value) => void },
): ReadonlyAtom<Value> {
  if (typeof read !== 'function') {
    throw fault(`computed: ${show(read)} is no function.`, advice('Write computed(() => …).'));
  }
  const derived = makeComputed(read);
  return options?.set ? writable(derived, options.set) : derived;
}
