import { actAs, acting, foreignScope, type Host } from '@tansy/html/internal';
import { checkOwner } from '#dev/core';
import type { Handle } from '../orders/order.js';
import type { Runtime } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import { makeRuntime } from '../element/runtime.js';

/** What an effect, a resource or a history belongs to. */
export interface Ownership extends Handle {
  /** Gets its errors. */
  readonly host: Host;
  readonly runtime: Runtime;
}

/** Has the Element whose code is running call `stop` when it ends. With none, only `cancel` does. */
export function own(what: string, stop: () => void): Ownership {
  const owner = acting instanceof LiveInstance ? acting : undefined;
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
