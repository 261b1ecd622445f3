/** Whoever answers for a piece of the page: an Element, or a call of `render`. */
export interface Host {
  readonly name: string;
  /** Once true, none of its handlers runs. */
  readonly ended: boolean;
  /** Counts the times that its parent changed how its parts look or listen. */
  readonly restyles?: number;
  fail(error: unknown): void;
}

/** How many levels a page may nest. It is well short of what overflows a browser's stack. */
export const MAX_DEPTH = 512;

/** The error for nesting past {@link MAX_DEPTH}. */
export function tooDeep(): RangeError {
  return new RangeError(
    `Nesting is past the limit of ${MAX_DEPTH} levels. End the recursion, or show a flat list.`,
  );
}

/** Where a child is placed, which decides where its messages and errors go. */
export interface Scope {
  readonly host: Host;
  readonly depth: number;
  readonly isConnected: boolean;
  /** The `host` of a lit-html render around it, which is `this` in a template's listeners. */
  readonly litHost?: object | undefined;
  send(message: unknown): void;
}

/** Throws an error that is about to be reported, if a simulated DOM's lack of `reportError` would hide it. */
export function checkReporter(error: unknown): void {
  if (!globalThis.reportError) throw error;
}

/** The scope of builders inside a lit-html render that Tansy did not start. */
export const foreignScope: Scope = {
  host: {
    name: 'render',
    ended: false,
    fail(error) {
      checkReporter(error);
      reportError(error);
    },
  },
  depth: 0,
  isConnected: true,
  send() {},
};

/** The host whose view is running. */
export let viewing: Host | undefined;

/** Runs `work` as a view of `host`. */
export function asViewOf<T>(host: Host | undefined, work: () => T): T {
  const outer = viewing;
  viewing = host;
  try {
    return work();
  } finally {
    viewing = outer;
  }
}
