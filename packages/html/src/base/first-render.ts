/** A render that has a twin: a server's, or the one in the browser that adopts its markup. */
export interface FirstRender {
  /** The language at the place being rendered: the nearest `lang`, or else the visitor's. */
  readonly language: string | undefined;
  /** The visitor's date now or `at` an instant, as `2026-03-01`, where the machine's may not be it. */
  today?(at?: Date): string | undefined;
  /** An id on which the two sides agree. */
  nextId(): string;
  /** Says that the running view shows what the other side may not know, so a difference is no mistake. */
  differs(): void;
  /** Has the running view run again once the page is hydrated. */
  redoLater(): void;
}

/** The first render that is under way. It is unset between its steps, so it never spans an `await`. */
export let firstRender: FirstRender | undefined;

/** Runs `work` as a step of a first render. */
export function asFirstRender<T>(next: FirstRender | undefined, work: () => T): T {
  const outer = firstRender;
  firstRender = next;
  try {
    return work();
  } finally {
    firstRender = outer;
  }
}

/** Whether the running view has to show what a server can. If so, it runs again after hydration. */
export function isBeforeScript(): boolean {
  firstRender?.redoLater();
  return !!firstRender;
}
