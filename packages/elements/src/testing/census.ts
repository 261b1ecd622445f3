import { ownSheets } from './bench.js';
import { frame, type Trial } from './trial.js';

type Method = (this: object, ...args: unknown[]) => unknown;

/** Wraps a method until the test ends. */
function replace(
  trial: Trial,
  owner: object,
  name: string,
  wrap: (original: Method) => Method,
): void {
  const original = Reflect.get(owner, name) as Method;
  Reflect.set(owner, name, wrap(original));
  trial.after(() => Reflect.set(owner, name, original));
}

/** The timers that have neither run out nor been cancelled. */
function watchTimers(trial: Trial): Set<string> {
  const pending = new Set<string>();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ] as const) {
    const keyOf = (id: unknown): string => start + String(id);
    replace(trial, window, start, (original) => (callback, ...rest) => {
      const fire = (...args: unknown[]): void => {
        if (start !== 'setInterval') pending.delete(keyOf(id));
        (callback as Method).apply(window, args);
      };
      const id = original.call(window, fire, ...rest);
      pending.add(keyOf(id));
      return id;
    });
    replace(trial, window, stop, (original) => (id) => {
      pending.delete(keyOf(id));
      original.call(window, id);
    });
  }
  return pending;
}

/** Counts the observers that were never disconnected, and cannot be collected. */
function watchObservers(trial: Trial): () => number {
  const observing = new WeakSet<object>();
  const seen: WeakRef<object>[] = [];
  const watch = (original: Method): Method =>
    function (...args) {
      if (!observing.has(this)) seen.push(new WeakRef(this));
      observing.add(this);
      return original.apply(this, args);
    };
  const forget = (original: Method): Method =>
    function () {
      observing.delete(this);
      return original.call(this);
    };
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    replace(trial, prototype, 'observe', watch);
    replace(trial, prototype, 'disconnect', forget);
  }
  return () => new Set(seen.map((ref) => ref.deref()).filter((each) => observing.has(each!))).size;
}

/** How many of each kind of thing a page holds. */
export type Counts = Readonly<Record<string, number>>;

/**
 * Starts counting what a page holds. `marker()` gives an object to hand to a widget: one that is
 * still there later means that something, such as a subscription, holds on to that widget.
 */
export function census(trial: Trial): { marker: () => object; count: () => Promise<Counts> } {
  const [timers, observers] = [watchTimers(trial), watchObservers(trial)];
  const markers: WeakRef<object>[] = [];
  return {
    marker() {
      const made = {};
      markers.push(new WeakRef(made));
      return made;
    },
    async count() {
      await frame();
      await frame();
      const pending = timers.size;
      const { nodes, jsEventListeners } = await trial.harness.collectGarbage!();
      // With no numbers nothing could ever seem to grow.
      if (!Number.isFinite(nodes + jsEventListeners)) {
        throw new TypeError(
          "The harness's collectGarbage gave no counts. Return the answer to Memory.getDOMCounters.",
        );
      }
      // The test runner sets one for each command.
      for (const own of [...timers].slice(pending)) timers.delete(own);
      return {
        nodes,
        listeners: jsEventListeners,
        observers: observers(),
        timers: pending,
        widgets: markers.filter((ref) => ref.deref()).length,
        rules: ownSheets().reduce((sum, sheet) => sum + sheet.cssRules.length, 0),
      };
    },
  };
}
