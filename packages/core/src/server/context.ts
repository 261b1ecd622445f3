// Which request the running code works for, and so whose copy of a module's state it gets.
import { type Maker, type Server, setServer } from '@tansy/html/internal';
import { Signal } from '@preact/signals-core';
import type { Atom } from '../atoms/types.js';
import { makeTraced } from './trace.js';

/** A request's copies of what modules hold, by the original. */
export type Copies = Map<object, unknown>;

/** Stands for the load of a lazy page. It runs a step of the request that began it. */
type CodeLoad = (work: () => void) => void;

interface Storage {
  run<T>(store: Copies | CodeLoad, work: () => T): T;
  getStore(): Copies | CodeLoad | undefined;
}

interface Runtime {
  AsyncLocalStorage?: new () => Storage;
  process?: { getBuiltinModule?(name: string): Runtime | undefined };
}

/** What carries a value across an `await`, where the runtime has it. Asked for so that no bundler has to find it. */
function findStorage(): Storage | undefined {
  const runtime = globalThis as Runtime;
  const { AsyncLocalStorage } = runtime.process?.getBuiltinModule?.('node:async_hooks') ?? runtime;
  return AsyncLocalStorage && new AsyncLocalStorage();
}

let storage: Storage | undefined;
let running: Copies | undefined;
const underWay = /* @__PURE__ */ new Set<Copies>();
/** The atoms that a lazy page's load has made since its last `await`: those of a module that is being run. */
const newborn = /* @__PURE__ */ new Set<object>();

const current = (): Copies | CodeLoad | undefined => running ?? storage?.getStore();

function copyIn<Copy>(copies: Copies, key: object, make: Maker<Copy>): Copy {
  let copy = copies.get(key) as Copy | undefined;
  if (copy === undefined) copies.set(key, (copy = makeTraced(make)));
  return copy;
}

/** Stands in for an atom's copy. It writes in a step, so that the effects which follow are the request's too. */
function setterIn(step: CodeLoad, key: object, make: Maker<unknown>): Pick<Atom<unknown>, 'set'> {
  const write = (value: unknown): void => (copyIn(running!, key, make) as Atom<unknown>).set(value);
  return { set: (value) => void Promise.resolve().then(() => step(() => write(value))) };
}

const server: Server = {
  inRequest: () => typeof current() === 'object',
  made(key) {
    if (typeof current() !== 'function') return;
    if (!newborn.size) void Promise.resolve().then(() => newborn.clear());
    newborn.add(key);
  },
  copyOf<Copy>(key: object, make: Maker<Copy>, isWrite?: boolean) {
    const store = current();
    if (typeof store === 'object') return copyIn(store, key, make);
    if (!isWrite) return undefined;
    // Nothing tells a module's top level from the code that awaits it, which may have a visitor's data.
    if (store && key instanceof Signal && !newborn.has(key))
      return setterIn(store, key, make) as Copy;
    if (store || !underWay.size) return undefined;
    // In a browser, such as a test's, the page's own apps go on beside a request.
    if (!storage && !('document' in globalThis)) {
      throw new Error(
        'An atom or a theme was set while a page was being rendered, and this runtime has no AsyncLocalStorage ' +
          'to tell for which request. Turn that on, or return the value from the resource, or give it as a prop.',
      );
    }
    for (const each of underWay) copyIn(each, key, make);
    return undefined;
  },
};

/** Starts a request's copies. Gives what says that it is over. */
export function beginRequest(copies: Copies): () => void {
  storage ??= findStorage();
  setServer(server);
  underWay.add(copies);
  return () => void underWay.delete(copies);
}

/**
 * Runs `work`, and all that it awaits, for one request. With `code`, it loads a lazy page. A module runs
 * once, so what follows an `await` then reads the originals, and adds styles and translations for everyone.
 */
export function within<T>(copies: Copies, work: () => T, code?: CodeLoad): T {
  const outer = running;
  const store = code ?? copies;
  running = copies;
  try {
    return storage && storage.getStore() !== store ? storage.run(store, work) : work();
  } finally {
    running = outer;
  }
}
