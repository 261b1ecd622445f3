import type { Source } from '../source.js';

/** A source that says whether a media query matches: at once, and then at each change. */
export function mediaQuery(query: string): Source<boolean> {
  return (sink) => {
    if (!globalThis.matchMedia) return undefined;
    const list = matchMedia(query);
    const changed = ({ matches }: { matches: boolean }): void => sink.next(matches);
    list.addEventListener('change', changed);
    changed(list);
    return () => list.removeEventListener('change', changed);
  };
}
