import { acting, afterCommit } from '../render/commit.js';
import { foreignScope, type Host, viewing } from '../render/scope.js';
import { warn } from './warn.js';

/** Hears that a handler is about to run for `host`. What it returns runs when the handler is done. */
type Observer = (host: Host, handler: object) => () => void;

const observers = /* @__PURE__ */ new Set<Observer>();

/** Has `observer` hear of every handler that runs. */
export function onEachHandler(observer: Observer): void {
  observers.add(observer);
}

function warnOfPromise({ name }: Host): void {
  warn(
    `A handler in ${name} is async, so it returns a promise, and the message in it is lost. ` +
      'Return a message at once and wait in orders.perform(), or call orders.send() after the await.',
  );
}

/** The same handler, which warns if it gives its message too late, or changes what nothing renders. */
export function watchHandler<Value>(handler: (value: Value) => unknown): (value: Value) => unknown {
  if (typeof handler !== 'function') return handler;
  const writer = viewing;
  return (value: Value): unknown => {
    const host = writer ?? acting ?? foreignScope.host;
    const observe = () => [...observers].map((observer) => observer(host, handler));
    let ends = observe();
    const result = handler(value);
    for (const end of ends) end();
    if (result instanceof Promise) {
      // The promise is itself a message, whose render shows all that came before the first await.
      afterCommit(foreignScope.host, () => (ends = observe()));
      // With no `catch`, so that a failure is still reported as unhandled.
      void result.then((message) => {
        if (message !== undefined) warnOfPromise(host);
        for (const end of ends) end();
      });
    }
    return result;
  };
}
