import { type FirstRender, firstRender, hold, type Host } from '@tansy/html/internal';
import { beginWork } from '../orders/pending.js';
import { atom } from './atom.js';
import { Watcher } from './effect.js';
import { own } from './owner.js';
import type { ReadonlyAtom, ResourceState } from './types.js';

/** The working side of a resource or a lazy page. */
export interface Loader<Value = unknown> {
  readonly state: ReadonlyAtom<ResourceState<Value>>;
  /** Its owner. */
  readonly host: Host;
  /** Whether it loads a page's code, which cannot travel from a server. */
  readonly isCode: boolean | undefined;
  readonly fetcher: (signal: AbortSignal) => PromiseLike<Value>;
  /** Follows the atoms that `fetcher` reads. */
  readonly watcher: Watcher;
  readonly load: () => void;
  readonly cancel: () => void;
  set(value: Value): void;
}

/** What a first render does about loaders: a server awaits them, and hydration brings their values. */
export interface Loads extends FirstRender {
  made(loader: Loader): void;
  read(loader: Loader): void;
  /** May take over a load that is about to start. If it does, it calls `settle` or sets the value. */
  takeLoad(
    loader: Loader,
    signal: AbortSignal,
    settle: (next: ResourceState<never>) => void,
  ): boolean;
}

/** The first render that is under way. */
export const loads = (): Loads | undefined => firstRender as Loads | undefined;

/** Makes a loader, which ends with the Element whose code is running. */
export function makeLoader<Value>(
  fetcher: Loader<Value>['fetcher'],
  lazy: boolean | undefined,
  debounce: number | undefined,
  isCode?: boolean,
): Loader<Value> {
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
    endWork ??= beginWork(`a resource of ${host.name}`, isCode);
    const { status, value } = state.peek();
    if (status !== 'loading') state.set({ status: 'loading', value });
  }

  function load(): void {
    if (host.ended) return;
    hold(() => {
      begin();
      const controller = new AbortController();
      const { signal } = controller;
      const settle = (next: ResourceState<Value>): void => {
        if (!signal.aborted)
          end(next.status === 'failed' ? { ...next, value: state.peek().value } : next);
      };
      abort = () => controller.abort();
      if (loads()?.takeLoad(loader, signal, settle)) return;
      new Promise<Value>((resolve) => resolve(watcher.track(() => fetcher(signal)))).then(
        (value) => settle({ status: 'loaded', value }),
        (error: unknown) => settle({ status: 'failed', error }),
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
  const loader: Loader<Value> = { state, host, isCode, fetcher, watcher, load, cancel, set };
  loads()?.made(loader);
  if (!lazy) load();
  return loader;
}
