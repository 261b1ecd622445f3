import { whenOutOfSight } from '../../shared/overlay/out-of-sight.js';
import { keepBeside, openPopup } from '../../shared/overlay/popup.js';
import { openLayer } from '../../shared/overlay/stack.js';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import type { ContextRequest } from './context-area.js';

/** Shows a context menu. It has no anchor: every press is outside, and the focus goes back to where it was. */
export function openAtRequest(
  menu: HTMLElement,
  { target, point }: ContextRequest,
  dismiss: () => void,
): () => void {
  const close = openLayer({
    element: menu,
    dismiss,
    show: () => menu.showPopover(),
    hide: () => menu.matches(':popover-open') && menu.hidePopover(),
  });
  const reference = point ? new DOMRect(point.x, point.y) : target;
  const stop = keepBeside(menu, reference, 'bottom-start', 2);
  // Not the target, which the page may draw anew in answer to `open`.
  const unwatch = whenOutOfSight(menu, dismiss);
  return () => {
    unwatch();
    stop();
    close();
  };
}

/** Shows a submenu beside its item, or under it on a screen with no room at either side. */
export function openSubmenu(
  menu: HTMLElement,
  anchor: HTMLElement,
  dismiss: () => void,
): () => void {
  const { left, right } = anchor.getBoundingClientRect();
  const room = Math.max(left, anchor.ownerDocument.documentElement.clientWidth - right);
  const beside = isRtl(anchor) ? 'left-start' : 'right-start';
  return openPopup(menu, {
    anchor,
    dismiss,
    placement: room < 200 ? 'bottom-end' : beside,
    gap: 2,
  });
}
