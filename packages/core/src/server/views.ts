import { asReader, type Reader, stopReading } from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';

interface Watch extends Reader {
  /** The Element's epoch when its view ran, or -1 once a browser would run it again. */
  epoch: number;
}

/**
 * Follows the views of one pass. Every pass runs them all, but one that a browser would not run again
 * must not give its children new props: each new function would restart the resources that read it.
 */
export class Views {
  readonly #watches = new Map<Instance, Watch>();

  /** Runs an Element's view, and follows what it reads. */
  follow<T>(instance: Instance, view: () => T): T {
    const known = this.#watches.get(instance);
    if (known) stopReading(known);
    // Shown in two places, it has more reads than these.
    const watch: Watch = {
      reads: undefined,
      epoch: known ? -1 : instance.epoch,
      changed: () => void (watch.epoch = -1),
    };
    this.#watches.set(instance, watch);
    return asReader(watch, view);
  }

  /** Whether nothing has changed for an Element since its view ran. */
  isCurrent(instance: Instance): boolean {
    return this.#watches.get(instance)?.epoch === instance.epoch;
  }

  /** Says that any of them may have changed. */
  doubtAll(): void {
    for (const watch of this.#watches.values()) watch.changed();
  }

  /** Lets go of all that they read. */
  stop(): void {
    for (const watch of this.#watches.values()) stopReading(watch);
  }
}
