import type { Host } from '@tansy/html/internal';
import { untracked } from '../atoms/atom.js';
import { own } from '../atoms/owner.js';
import type { Handle } from '../orders/order.js';

/** Keeps the user from losing unsaved changes. */
export interface Guard<To> {
  /** Whether leaving would lose something. `to` is undefined when the document itself is left. */
  when: (to: To | undefined) => boolean;
  /** Asks whether to leave. `signal` aborts when another navigation makes the answer needless. */
  ask: (to: To, signal: AbortSignal) => boolean | PromiseLike<boolean>;
}

type Answer = boolean | Promise<boolean>;

interface Added<To> extends Handle {
  readonly guard: Guard<To>;
  readonly host: Host;
  /** Says no to the question that it has open. */
  giveUp?: () => void;
}

/** The guards of one router. */
export class Guards<To> {
  readonly #all = new Set<Added<To>>();
  #asking: AbortController | undefined;

  add(guard: Guard<To>): Handle {
    const onUnload = (event: Event): void => {
      if (guard.when(undefined)) event.preventDefault();
    };
    const { host, cancel } = own('guard', () => {
      this.#all.delete(entry);
      // In a later task, since a guard may end and answer in one go.
      if (entry.giveUp) setTimeout(entry.giveUp);
      globalThis.removeEventListener?.('beforeunload', onUnload);
    });
    const entry: Added<To> = { guard, host, cancel };
    this.#all.add(entry);
    globalThis.addEventListener?.('beforeunload', onUnload);
    if (host.ended) cancel();
    return { cancel };
  }

  /** Drops the question that is open, and gives the signal of the navigation that follows it. */
  begin(): AbortSignal {
    this.#asking?.abort();
    return (this.#asking = new AbortController()).signal;
  }

  /** Asks each guard in turn, and answers at once if they all do. One that fails says no. */
  allow(to: To, signal: AbortSignal, waiting = [...this.#all]): Answer {
    const [first, ...rest] = waiting;
    if (!first) return true;
    const { guard, host } = first;
    const next = (yes: boolean): Answer => yes && !signal.aborted && this.allow(to, signal, rest);
    const fail = (error: unknown): false => {
      if (!signal.aborted) host.fail(error);
      return false;
    };
    try {
      const answer = untracked(
        () => !this.#all.has(first) || !guard.when(to) || guard.ask(to, signal),
      );
      if (typeof answer !== 'object') return next(answer);
      return new Promise<boolean>((resolve, reject) => {
        first.giveUp = () => resolve(false);
        signal.addEventListener('abort', first.giveUp);
        answer.then(resolve, reject);
      }).then(next, fail);
    } catch (error) {
      return fail(error);
    }
  }

  end(): void {
    this.#asking?.abort();
    for (const { cancel } of this.#all) cancel();
  }
}
