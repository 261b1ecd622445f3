/** Calls `moved` whenever something takes the focus, on the page of `node`. Returns what stops that. */
export function watchFocus(node: HTMLElement, moved: (event: Event) => void): () => void {
  // A move within a shadow root is not heard outside it.
  const roots = [node.ownerDocument, node.getRootNode()];
  for (const root of roots) root.addEventListener('focusin', moved);
  return () => {
    for (const root of roots) root.removeEventListener('focusin', moved);
  };
}
