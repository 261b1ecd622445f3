import type { Ref } from '@tansy/html';
import { show } from '@tansy/html/internal';
import type { Source } from '../source.js';

const followers = /* @__PURE__ */ new WeakMap<Ref<Element>, Set<() => void>>();

/** The functions to call when a ref changes. A ref is plain data until it is first followed. */
function followersOf(ref: Ref<Element>): Set<() => void> {
  const known = followers.get(ref);
  if (known) return known;
  const all = new Set<() => void>();
  let { current } = ref;
  Object.defineProperty(ref, 'current', {
    get: () => current,
    set(element: Element | undefined) {
      if (element === current) return;
      current = element;
      for (const follow of all) follow();
    },
  });
  followers.set(ref, all);
  return all;
}

/**
 * A source of a DOM element's size: once it is laid out, and then at each change. Given a ref, it
 * follows whichever element the ref holds, so it can start before the first render.
 */
export function resizes(
  target: Element | Ref<Element>,
  options?: ResizeObserverOptions,
): Source<ResizeObserverEntry> {
  if (typeof target !== 'object' || !target || !('nodeType' in target || 'current' in target)) {
    throw new TypeError(`resizes: ${show(target)} has no size. Give a DOM element or a ref().`);
  }
  const ref = 'nodeType' in target ? { current: target } : target;
  return (sink) => {
    if (!globalThis.ResizeObserver) return undefined;
    const observer = new ResizeObserver((entries) => entries.forEach((entry) => sink.next(entry)));
    const follow = (): void => {
      observer.disconnect();
      if (ref.current) observer.observe(ref.current, options);
    };
    follow();
    followersOf(ref).add(follow);
    return () => {
      followersOf(ref).delete(follow);
      observer.disconnect();
    };
  };
}
