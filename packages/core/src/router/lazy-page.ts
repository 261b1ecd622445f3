import { computed, untracked } from '../atoms/atom.js';
import type { ReadonlyAtom } from '../atoms/types.js';
import { effect } from '../atoms/effect.js';
import { resource, type ResourceState } from '../atoms/resource.js';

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
  const page = resource((signal) => untracked(() => load(signal)), { lazy: true });
  const wanted = computed(isWanted);
  effect(() => {
    const isShown = wanted.get();
    if (page.peek().status !== 'loaded') (isShown ? page.load : page.cancel)();
  });
  function retry(): void {
    if (page.peek().status !== 'failed') return;
    page.load();
    onRetry();
  }
  return { get: page.get, peek: page.peek, retry };
}
