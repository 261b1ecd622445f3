import { afterCommit, show, viewing, warn } from '@tansy/html/internal';
import type { Instance, Place } from '../element/instance.js';

function warnOfDomNodes(this: object, value: unknown): boolean {
  if (Object.hasOwn(this, Symbol.hasInstance) && globalThis.Node && value instanceof Node) {
    warn(
      "A DOM node was tested with `instanceof Element`, but that is Tansy's Element here, so the " +
        'answer is always false. Test against HTMLElement or globalThis.Element.',
    );
  }
  return Function.prototype[Symbol.hasInstance].call(this, value);
}

/** Importing `Element` hides the DOM's own, so a check that was meant for that one is always false. */
export function watchInstanceof(Class: object): void {
  Object.defineProperty(Class, Symbol.hasInstance, { value: warnOfDomNodes });
}

/** Throws unless an app's root extends `Base`. */
export function checkRoot(
  Class: unknown,
  Base: abstract new () => unknown,
  caller = 'start',
): void {
  if (typeof Class === 'function' && Class.prototype instanceof Base) return;
  throw new TypeError(
    `${caller}: ${show(Class)} is no Element. Give its class, or a component(), as the first argument.`,
  );
}

/** Warns of an app that takes the whole page. */
export function checkTarget(target: Node): void {
  if (target !== document.body && target !== document.documentElement) return;
  warn(
    "start() was given the page's body, whose content it replaces, and which extensions and other " +
      'scripts write to. Give it an element of its own, such as <div id="app">.',
  );
}

/** Warns of a message to an Element that has ended. */
export function checkAlive({ ended, name }: Instance): void {
  if (!ended) return;
  warn(`A message was sent to ${name}, which has ended. Stop the sender in orders.onDispose().`);
}

/** Warns of an async `update`. */
export function checkUpdate({ name }: Instance, result: unknown): void {
  if (!(result instanceof Promise)) return;
  warn(
    `The update of ${name} is async, so what it changes after an await is not rendered. ` +
      'Do the waiting in this.orders.perform(), whose result comes back as a message.',
  );
}

const otherViews = new WeakMap<Place, unknown>();

/** Warns of a held child whose own view is in two places. `view` is the one that `place` shows instead. */
export function checkPlacedOnce(instance: Instance, place: Place, view: unknown): void {
  otherViews.set(place, view);
  if (view) return;
  afterCommit(instance, () => {
    const own = [...instance.mounts].filter((mount) => !otherViews.get(mount) && mount.isConnected);
    if (own.length < 2) return;
    warn(
      `One held ${instance.name} is placed twice, so its ids and refs are doubled. ` +
        'Make a second child, or show it again with viewOf().',
    );
  });
}

/** Warns of an effect or a resource that a view starts. */
export function checkOwner(owner: Instance | undefined, what: string): void {
  if (!owner || viewing !== owner) return;
  warn(
    `${owner.name} calls ${what}() in its view, so each render starts another. ` +
      'Make it once: in a field, or before a component returns its view.',
  );
}

/** Warns of a tag that another class has taken. */
export function checkRedefined(
  tag: string,
  Class: unknown,
  known: Map<string, { Class: unknown }>,
): void {
  if (known.get(tag)?.Class === Class) return;
  warn(`<${tag}> is defined already, and stays as it is. Choose another name.`);
}

const HYDRATION_WAIT = 10_000;
let awaitsHydration = false;

/** Warns if a server's tags are left waiting, as they would be for ever. */
export function checkHydrated(served: { open?: unknown }): void {
  if (awaitsHydration) return;
  awaitsHydration = true;
  setTimeout(() => {
    if (!served.open)
      warn('Tags that a server filled in have not started. Call hydrateTags() in the browser.');
  }, HYDRATION_WAIT);
}

/** A persisted atom could not read or write. A server has no storage, and is not told. */
export function warnOfStorage({ message }: Error): void {
  if (globalThis.document) warn(message);
}
