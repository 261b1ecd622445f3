import type { Orders } from '@tansy/core';
import { act, type WidgetMsg } from '../base/widget.js';

/**
 * For the `focusout` of a box: runs `left` as an update once the focus has gone from it. Turning to
 * another window is not leaving, and nor is a render that hands the focus on within the box.
 */
export function onLeave(
  orders: Pick<Orders<WidgetMsg>, 'after'>,
  left: () => void,
): (event: FocusEvent) => WidgetMsg | undefined {
  return ({ currentTarget, relatedTarget }) => {
    const box = currentTarget as HTMLElement;
    if (relatedTarget) return box.contains(relatedTarget as Node) ? undefined : act('leave', left);
    const isInside = (): boolean => box.contains((box.getRootNode() as Document).activeElement);
    const check = act('leave', () => isInside() || left());
    orders.after(0, check);
    return undefined;
  };
}
