import { computed, untracked } from '../atoms/atom.js';
import { effect } from '../atoms/effect.js';
import { loads, makeLoader } from '../atoms/loader.js';
import type { ReadonlyAtom, ResourceState } from '../atoms/types.js';

/** A page that loads when its route first shows, and is kept from then on. */
export interface LazyPage<Value> extends ReadonlyAtom<ResourceState<Value>> {
  /** Loads it again, if it has failed. */
  readonly retry: () => void;
}

/** Loads a page while `isWanted`. A load that is no longer wanted is aborted, and its answer dropped. */
export function lazyPage<Value>(
  isWanted: () => boolean,
  load: (signal: AbortSignal) => PromiseLike<Value>,
  onRetry: () => void,
): LazyPage<Value> {
  const page = makeLoader((signal) => untracked(() => load(signal)), true, undefined, true);
  const { state } = page;
  const wanted = computed(isWanted);
  effect(() => {
    const isShown = wanted.get();
    if (state.peek().status !== 'loaded') (isShown ? page.load : page.cancel)();
  });
  function retry(): void {
    if (state.peek().status !== 'failed') return;
    page.load();
    onRetry();
  }
  const noting = (read: typeof state.get) => () => (loads()?.read(page), read());
  return { get: noting(state.get), peek: noting(state.peek), retry };
}
