import { show } from '@tansy/html/internal';
import { checkDelay } from '../orders/source.js';
import { loads, makeLoader } from './loader.js';
import { perRequest } from './owner.js';
import type { ReadonlyAtom, ResourceState } from './types.js';

/** Data that takes time to come, as an atom. */
export interface Resource<Value> extends ReadonlyAtom<ResourceState<Value>> {
  /** Loads it, for the first time or again. */
  readonly load: () => void;
  /** Aborts any load and goes back to idle, where it stays until `load()`. */
  readonly cancel: () => void;
}

/** Options of {@link resource}. */
export interface ResourceOptions {
  /** Stays idle until `load()` is called. */
  lazy?: boolean;
  /** After an atom has changed, waits until none has for this many milliseconds. */
  debounce?: number;
}

/** By each resource's `peek`, which a copy of it has too. */
const setters = /* @__PURE__ */ new WeakMap<object, (value: never) => void>();

/** Gives a resource a value as if it had been loaded, and aborts any load, whose answer would be older. */
export function setResource<Value>(data: Resource<Value>, value: NoInfer<Value>): void {
  const set = setters.get(data?.peek);
  if (!set) throw new TypeError(`${show(data)} cannot be written to. Make it with resource().`);
  set(value as never);
}

/**
 * Loads data, and loads it again when an atom changes that `fetcher` read before its first `await`.
 * An older load is aborted, and its answer dropped. It ends with the Element that made it.
 */
export function resource<Value>(
  fetcher: (signal: AbortSignal) => PromiseLike<Value>,
  { lazy, debounce }: ResourceOptions = {},
): Resource<Value> {
  if (debounce !== undefined) checkDelay(debounce);
  const current = perRequest(() => makeLoader(fetcher, lazy, debounce));
  const state = (): ReadonlyAtom<ResourceState<Value>> => {
    loads()?.read(current());
    return current().state;
  };
  const peek = (): ResourceState<Value> => state().peek();
  setters.set(peek, (value) => current().set(value));
  return {
    get: () => state().get(),
    peek,
    load: () => current().load(),
    cancel: () => current().cancel(),
  };
}
