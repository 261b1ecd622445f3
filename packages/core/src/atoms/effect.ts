import {
  asReader,
  attempt,
  enqueue,
  hold,
  type Host,
  queueEra,
  type Reader,
  stopReading,
} from '@tansy/html/internal';
import type { Handle } from '../orders/order.js';
import { untracked } from './atom.js';
import { own } from './owner.js';

/** Follows the atoms that some code reads, and answers their changes once the batch is over. */
export class Watcher implements Reader {
  reads: Reader['reads'];
  /** The era in which a change that has yet to be answered was queued, or 0. */
  #pending = 0;

  constructor(
    readonly host: Host,
    readonly answer: () => void,
  ) {}

  /** Runs `read`, and follows what it reads in place of what it followed. */
  track<Result>(read: () => Result): Result {
    this.#pending = 0;
    return untracked(() => asReader(this, read));
  }

  changed(): void {
    if (this.#pending === queueEra) return;
    this.#pending = queueEra;
    enqueue(this.host, () => {
      if (!this.#pending || this.host.ended) return;
      this.#pending = 0;
      this.answer();
    });
  }

  stop(): void {
    this.#pending = 0;
    stopReading(this);
  }
}

/**
 * Runs `run` now, and again after an atom that it read has changed. A function that it returns runs
 * before the next run, and at the end. It ends with the Element that started it, or on `cancel()`.
 */
export function effect(run: () => (() => void) | void): Handle {
  let cleanup: unknown;
  let stopped = false;
  const cleanUp = (): void => {
    const last = cleanup;
    cleanup = undefined;
    if (typeof last === 'function') attempt(host, () => untracked(last as () => void));
  };
  const stop = (): void => {
    stopped = true;
    watcher.stop();
    cleanUp();
  };
  const again = (): void => {
    cleanUp();
    attempt(host, () => (cleanup = watcher.track(run)));
    // It may have cancelled itself as it ran.
    if (stopped || host.ended) stop();
  };
  const { host, cancel } = own('effect', stop);
  const watcher = new Watcher(host, again);
  if (!host.ended) hold(again);
  return { cancel };
}
