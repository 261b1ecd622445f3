/** Stops something that would otherwise run later. */
export interface Handle {
  readonly cancel: () => void;
}

/** How an order came to its end. */
export type Outcome = 'done' | 'failed' | 'cancelled';

/** An order that runs on, as a test sees it. */
export interface Order {
  readonly type: 'perform' | 'after' | 'stream' | 'subscribe';
  readonly key?: unknown;
  /** The wait of `after`, or the debounce of `perform`. */
  readonly ms?: number | undefined;
  readonly message?: unknown;
  readonly topic?: { readonly name: string };
  /** Set once it is over. */
  outcome?: Outcome;
}
