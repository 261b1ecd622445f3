/**
 * Calls `gone` when an element that was in sight is hidden, removed, or scrolled out of a box around it.
 * Returns what stops that.
 */
export function whenOutOfSight(element: Element, gone: () => void): () => void {
  let seen = false;
  const observer = new IntersectionObserver(
    (entries) => {
      seen ||= entries.some((entry) => entry.isIntersecting);
      if (seen && !entries.at(-1)!.isIntersecting) gone();
    },
    // An on-screen keyboard may push it off the screen while the user types in its popup.
    { root: element.ownerDocument, rootMargin: '50%' },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
