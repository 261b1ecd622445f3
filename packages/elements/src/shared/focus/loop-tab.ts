import { isTab } from '../base/key-events.js';
import { focusedElement } from './focus.js';

/** A `keydown` handler that takes Tab from a box's last control to its first, and Shift+Tab back. */
export function loopTab(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (!isTab(event)) return;
  const box = event.currentTarget;
  const stops = [...box.querySelectorAll<HTMLElement>(':enabled:not(option, [tabindex="-1"])')];
  if (event.shiftKey) stops.reverse();
  const focused = focusedElement(box);
  if (focused !== stops.at(-1) && focused !== box) return;
  event.preventDefault();
  stops[0]?.focus();
}
