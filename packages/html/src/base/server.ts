/** Makes a request's copy. That of a computed atom gives its function to `trace`, and runs what it gets back. */
export type Maker<Copy> = (trace: <Value>(read: () => Value) => () => Value) => Copy;

/** How state that a module holds finds the request that it is working for. */
export interface Server {
  /** Whether the running code works for a request, before or after an `await`. */
  inRequest(): boolean;
  /**
   * The request's own copy of what `key` stands for, made on first use. Outside a request there is none.
   * Say `isWrite` before changing the original, so that requests under way keep what they began with.
   */
  copyOf<Copy>(key: object, make: Maker<Copy>, isWrite?: boolean): Copy | undefined;
  /** Hears of each new atom, by its key. */
  made(key: object): void;
}

/** Unset until something has been rendered to text. */
export let server: Server | undefined;

/** Gives the process its server. */
export function setServer(next: Server): void {
  server = next;
}
