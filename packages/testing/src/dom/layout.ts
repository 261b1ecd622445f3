import { fill, fillGlobals, put, type View } from './patch.js';

/** With no layout, nothing ever changes its size or comes into view. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

type ScrollArgs = [options?: ScrollToOptions] | [left: number, top: number];

const offsetsOf = ([first, top]: ScrollArgs): {
  left?: number | undefined;
  top?: number | undefined;
} => (typeof first === 'number' ? { left: first, top } : (first ?? {}));

/** Observers that never call back, and scrolling that only keeps its numbers. */
export function fillLayout(view: View): void {
  fillGlobals(view, {
    ResizeObserver: class ResizeObserver extends IdleObserver {},
    IntersectionObserver: class IntersectionObserver extends IdleObserver {},
  });
  // jsdom's own only logs that it is not implemented. A runner may have bound it.
  const isStub = /notImplemented|\[native code\]/.test(String(Reflect.get(view, 'scrollTo')));
  if (isStub && !Reflect.has(view.Element.prototype, 'scrollTo'))
    for (const owner of [view, globalThis]) put(owner, 'scrollTo', () => {});
  fill(view.Element.prototype, {
    scrollIntoView() {},
    scrollTo(...args: ScrollArgs) {
      const { left = this.scrollLeft, top = this.scrollTop } = offsetsOf(args);
      Object.assign(this, { scrollLeft: left, scrollTop: top });
    },
    scrollBy(...args: ScrollArgs) {
      const { left = 0, top = 0 } = offsetsOf(args);
      this.scrollTo(this.scrollLeft + left, this.scrollTop + top);
    },
  });
}
