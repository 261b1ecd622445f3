import { ancestorsOf, focusedElement } from '../focus/focus.js';

/**
 * A box at the end of the page for an overlay that code opens, where no view has a place for it. It
 * takes the theme, the language and the direction that hold at `near`, or else at the focus.
 */
export function overlayHost(
  near: Element | undefined = focusedElement(document.body),
): HTMLElement {
  const host = document.createElement('div');
  host.style.display = 'contents';
  takeSurroundings(host, near);
  return document.body.appendChild(host);
}

/** Gives `box` the theme, the language and the direction that hold at `near`. */
export function takeSurroundings(box: HTMLElement, near: Element | undefined): void {
  const around = ancestorsOf(near).filter((each) => each !== document.documentElement);
  for (const name of ['lang', 'dir', 'data-tansy-theme']) {
    const value = around.find((each) => each.hasAttribute(name))?.getAttribute(name);
    if (value != null) box.setAttribute(name, value);
  }
  // A theme inside another may leave its scheme to that one.
  const scheme = near && box.hasAttribute('data-tansy-theme') && getComputedStyle(near).colorScheme;
  if (scheme) box.style.setProperty('--tansy-scheme', scheme);
}
