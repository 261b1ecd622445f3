import { actAs, acting, foreignScope, type Host, server } from '@tansy/html/internal';
import { checkOwner } from '#dev/core';
import type { Handle } from '../orders/order.js';
import type { Runtime } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import { untracked } from './atom.js';
import { makeRuntime } from '../element/runtime.js';

/** What an effect, a resource or a history belongs to. */
export interface Ownership extends Handle {
  /** Gets its errors. */
  readonly host: Host;
  readonly runtime: Runtime;
}

/** The key of the Element that stands for a request, and owns what no other does. */
export const REQUEST_OWNER = {};

/** Has the Element whose code is running call `stop` when it ends. With none, only `cancel` does. */
export function own(what: string, stop: () => void): Ownership {
  const owner =
    acting instanceof LiveInstance
      ? acting
      : server?.copyOf<LiveInstance | undefined>(REQUEST_OWNER, () => undefined);
  checkOwner(owner, what);
  const cancel = (): void => {
    owner?.cleanups.delete(cancel);
    stop();
  };
  owner?.cleanups.add(cancel);
  return { cancel, host: owner ?? foreignScope.host, runtime: owner?.runtime ?? makeRuntime() };
}

/** Runs `make` outside the current Element, so that the effects and resources it starts outlive it. */
export function unowned<Result>(make: () => Result): Result {
  return actAs(undefined, make);
}

/**
 * Makes something that has state, and gives the way to it. If no Element owns it, a module may hold it,
 * so each request on a server makes another when it first asks.
 */
export function perRequest<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  const isOwned = acting instanceof LiveInstance;
  const copy = (): Made => unowned(() => untracked(make));
  const current = (): Made => (!isOwned && server?.copyOf(make, copy)) || (made ??= make());
  current();
  return current;
}
