import { focusedElement } from '../focus/focus.js';

const RECHECK = 100;

/**
 * Calls `entered` when the focus goes into a frame, which is all that a page hears of a press there.
 * If the page is in a frame itself, and the focus goes to the page around it, it gives that frame.
 */
export function watchFrames(
  near: Element,
  entered: (frame: Element) => void,
  signal: AbortSignal,
): void {
  const page = near.ownerDocument;
  const view = page.defaultView!;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last: Element | undefined;
  const check = (): void => {
    if (signal.aborted) return;
    const own = view.frameElement;
    if (own?.ownerDocument.hasFocus() && !page.hasFocus()) return entered(own);
    const focused = focusedElement(near);
    if (!focused?.matches('iframe, object, embed')) return;
    if (focused !== last) entered((last = focused));
    // A move from one frame to another sends no event at all.
    timer = setTimeout(check, RECHECK);
  };
  const onBlur = (): void => {
    clearTimeout(timer);
    last = undefined;
    // Firefox has yet to say where the focus went.
    timer = setTimeout(check);
  };
  view.addEventListener('blur', onBlur, { signal });
}
