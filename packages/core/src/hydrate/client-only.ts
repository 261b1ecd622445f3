import { memo, type Renderable } from '@tansy/html';
import { type AnyChild, isBeforeScript, type MessagesOf } from '@tansy/html/internal';

/**
 * Marks what a server cannot draw. A server shows `placeholder`, and `view` runs once the page is
 * hydrated. In an app that `start` runs, it shows at once.
 */
export function clientOnly<Shown extends AnyChild, Placeholder extends AnyChild = null>(
  view: (() => Shown) | Shown,
  placeholder?: Placeholder,
): Renderable<MessagesOf<Shown>> {
  const choose = (): Shown =>
    isBeforeScript()
      ? (placeholder as Shown)
      : typeof view === 'function'
        ? (view as () => Shown)()
        : view;
  // A dep that is never the same, so that it follows the view around it.
  return memo([choose], choose);
}
