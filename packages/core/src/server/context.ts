// Which request the running code works for, and so whose copy of a module's state it gets.
import { type Server, setServer } from '@tansy/html/internal';

/** A request's copies of what modules hold, by the original. */
export type Copies = Map<object, unknown>;

interface Storage {
  run<T>(store: Copies | 'shared', work: () => T): T;
  getStore(): Copies | 'shared' | undefined;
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
let running: Copies | 'shared' | undefined;
const underWay = /* @__PURE__ */ new Set<Copies>();

function copyIn<Copy>(copies: Copies, key: object, make: () => Copy): Copy {
  let copy = copies.get(key) as Copy | undefined;
  if (copy === undefined) copies.set(key, (copy = make()));
  return copy;
}

const server: Server = {
  inRequest: () => typeof (running ?? storage?.getStore()) === 'object',
  copyOf(key, make, isWrite) {
    const copies = running ?? storage?.getStore();
    if (typeof copies === 'object') return copyIn(copies, key, make);
    if (!isWrite || copies || !underWay.size) return undefined;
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

/** Runs `work`, and all that it awaits, for one request. What `shared` work changes, such as a module that it loads, is everyone's. */
export function within<T>(copies: Copies | 'shared', work: () => T): T {
  const outer = running;
  running = copies;
  try {
    return storage && storage.getStore() !== copies ? storage.run(copies, work) : work();
  } finally {
    running = outer;
  }
}
