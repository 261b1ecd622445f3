import { hold, show } from '@tansy/html/internal';
import { beginWork } from '../orders/pending.js';
import { checkDelay } from '../orders/source.js';
import { atom } from './atom.js';
import type { ReadonlyAtom } from './types.js';
import { Watcher } from './effect.js';
import { own } from './owner.js';

/** Where a resource stands. While it loads again, and if that fails, `value` is the last one loaded. */
export type ResourceState<Value> =
  | { readonly status: 'idle'; readonly value?: undefined }
  | { readonly status: 'loading'; readonly value?: Value | undefined }
  | { readonly status: 'loaded'; readonly value: Value }
  | { readonly status: 'failed'; readonly value?: Value | undefined; readonly error: unknown };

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
  const state = atom<ResourceState<Value>>({ status: 'idle' });
  let abort: (() => void) | undefined;
  let endWork: (() => void) | undefined;

  function end(next: ResourceState<Value>): void {
    endWork?.();
    abort = endWork = undefined;
    state.set(next);
  }

  function begin(): void {
    abort?.();
    endWork ??= beginWork(`a resource of ${host.name}`);
    const { status, value } = state.peek();
    if (status !== 'loading') state.set({ status: 'loading', value });
  }

  function load(): void {
    if (host.ended) return;
    hold(() => {
      begin();
      const controller = new AbortController();
      const settle = (next: ResourceState<Value>): void => {
        if (!controller.signal.aborted) end(next);
      };
      abort = () => controller.abort();
      new Promise<Value>((resolve) =>
        resolve(watcher.track(() => fetcher(controller.signal))),
      ).then(
        (value) => settle({ status: 'loaded', value }),
        (error: unknown) => settle({ status: 'failed', value: state.peek().value, error }),
      );
    });
  }

  function cancel(): void {
    watcher.stop();
    abort?.();
    if (state.peek().status !== 'idle') end({ status: 'idle' });
  }

  function set(value: Value): void {
    abort?.();
    end({ status: 'loaded', value });
  }

  const { host, runtime } = own('resource', cancel);
  const watcher = new Watcher(host, () => {
    if (debounce === undefined) return load();
    begin();
    abort = runtime.timer(debounce, load, false);
  });
  setters.set(state.peek, set);
  if (!lazy) load();
  return { get: state.get, peek: state.peek, load, cancel };
}
