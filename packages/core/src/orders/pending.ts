/** Work that is under way and will end by itself. */
export interface Work {
  readonly name: string;
  /** Whether it brings a page's code, which hydration waits for. */
  readonly isCode?: boolean | undefined;
  onEnd?: () => void;
}

/** All such work. */
export const pending: Set<Work> = /* @__PURE__ */ new Set();

/** Counts some work as pending, for `whenIdle`. Gives what ends it. */
export function beginWork(name: string, isCode?: boolean): () => void {
  const work: Work = { name, isCode };
  pending.add(work);
  return () => void (pending.delete(work) && work.onEnd?.());
}
