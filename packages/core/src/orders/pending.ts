/** The work that is under way and will end by itself, each with a name for it. */
export const pending: Set<{ readonly name: string; onEnd?: () => void }> =
  /* @__PURE__ */ new Set();

/** Counts some work as pending, for `whenIdle`. Gives what ends it. */
export function beginWork(name: string): () => void {
  const work: { name: string; onEnd?: () => void } = { name };
  pending.add(work);
  return () => void (pending.delete(work) && work.onEnd?.());
}
