// happy-dom's windows share their prototypes, and a runner may load this code anew for each window. So
// what goes on a prototype finds its window and its state through the node, and never in a closure.

/** A simulated window. */
export type View = Window & typeof globalThis;

/** The window of a node. */
export const viewOf = (node: Node): View => (node.ownerDocument ?? (node as Document)).defaultView!;

/** Sets a member so that a test can still spy on it or assign to it. */
export function put(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Gives `target` those of `members` that it lacks. */
export function fill<T extends object>(target: T, members: object & ThisType<T>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!(name in target)) Object.defineProperty(target, name, member);
  }
}

/** Adds the globals that are missing. Some set-ups copy the window to Node's global, so it does both. */
export function fillGlobals(view: View, globals: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(globals)) {
    // A method that the window inherits would lose its `this`.
    const own: unknown = Object.hasOwn(view, name) ? Reflect.get(view, name) : undefined;
    const known = own ?? Reflect.get(globalThis, name) ?? value;
    for (const owner of [view, globalThis]) if (!Reflect.get(owner, name)) put(owner, name, known);
  }
}

/** Puts a method in front of one that falls short. */
export function wrap<T extends object, Args extends unknown[]>(
  target: T,
  name: keyof T,
  method: (self: T, original: (...args: unknown[]) => unknown, ...args: Args) => unknown,
): void {
  const original = target[name] as (...args: unknown[]) => unknown;
  put(target, name, function (this: T, ...args: Args) {
    return method(this, original.bind(this), ...args);
  });
}

/** Tries a feature on some markup, which is in the page meanwhile. One that throws does not work. */
export function works<E extends Element = HTMLElement>(
  { document }: View,
  markup: string,
  test: (element: E) => unknown,
): boolean {
  const box = document.createElement('div');
  box.innerHTML = markup;
  document.documentElement.append(box);
  try {
    return Boolean(test(box.firstElementChild as E));
  } catch {
    return false;
  } finally {
    box.remove();
  }
}

/** What `owner` keeps under `name`, which every copy of this code sees. */
export function stateOf<State>(owner: object, name: string, make: () => State): State {
  const key = Symbol.for(`tansy.testing.${name}`);
  if (!Object.hasOwn(owner, key)) put(owner, key, make());
  return Reflect.get(owner, key) as State;
}

/** An element and those around it, through slots and out of shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? ancestorsOf(parent) : [])];
}
