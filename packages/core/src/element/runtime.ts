import type { Order } from '../orders/run-order.js';
import type { Source } from '../orders/source.js';
import type { Instance } from './instance.js';

/** What can happen to an Element. */
export type TraceType = 'start' | 'update' | 'render' | 'emit' | 'notify' | 'end';

/** What the Elements of one app share. Tests and the inspector step in here. */
export interface Runtime {
  /** Whether the app is the inside of a custom element's shadow root. */
  readonly shadow?: boolean;
  /** Runs `run` in `ms` milliseconds, once or again and again. Returns the function that stops it. */
  timer(ms: number, run: () => void, repeats: boolean): () => void;
  /** Sees each order as it starts, and returns the source to run for it. */
  intercept?(order: Order, source: Source<unknown>, instance: Instance): Source<unknown>;
  /** Hears of each step as it begins. A function that it returns runs when an update or a render is done. */
  trace?:
    | ((type: TraceType, instance: Instance, detail?: unknown) => (() => void) | void)
    | undefined;
}

/** The runtime of an app in a page. */
export function makeRuntime(): Runtime {
  return {
    timer(ms, run, repeats) {
      const id = (repeats ? setInterval : setTimeout)(run, ms);
      return () => clearTimeout(id);
    },
  };
}
