import { ancestorsOf } from '../../shared/focus/focus.js';

/**
 * Lets `box` stretch in a flex parent that has only a minimum height, where a percentage would stop
 * it. Needed where CSS has no `stretch` size, as in Firefox and Safari. Returns the undoing.
 */
export function fillParent(box: HTMLElement): (() => void) | undefined {
  if (CSS.supports('block-size', 'stretch')) return undefined;
  const display = ancestorsOf(box)
    .slice(1)
    .map((each) => getComputedStyle(each).display)
    .find((each) => each !== 'contents');
  if (!display?.endsWith('flex')) return undefined;
  box.style.setProperty('--_size', 'auto');
  return () => box.style.removeProperty('--_size');
}
