import { hoistToasts } from '../../shared/overlay/stack.js';

const isAt = (node: Element, { clientX: x, clientY: y }: MouseEvent): boolean => {
  const { left, right, top, bottom } = node.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
};

/**
 * Keeps the toasts usable while something that the layer stack did not open makes the page inert:
 * full screen, or a modal of the page's own. Returns what stops that.
 */
export function keepInReach(region: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const follow = (): void => hoistToasts(region);
  // What holds them may be hidden or removed, and they with it.
  const sizes = new ResizeObserver(() => region.checkVisibility() || setTimeout(follow));
  // A full-screen video or canvas can hold no toast. They show above it, but it gets their clicks.
  const passOn = (event: MouseEvent): void => {
    if (!event.detail || event.target !== document.fullscreenElement) return;
    if (event.composedPath().includes(region)) return;
    const button = [...region.querySelectorAll('button')].find((each) => isAt(each, event));
    if (!button) return;
    event.preventDefault();
    event.stopPropagation();
    const { detail, view } = event;
    button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail, view }));
  };
  // A video's own controls, at its foot, keep their clicks from the page.
  const clearControls = (): void => {
    region.style.insetBlock = document.fullscreenElement?.localName === 'video' ? '0 auto' : '';
  };
  clearControls();
  sizes.observe(region);
  document.addEventListener(
    'fullscreenchange',
    () => (clearControls(), hoistToasts(region, true)),
    options,
  );
  // By then a modal that is opening is on the stack, if it is ours.
  document.addEventListener('focusin', () => queueMicrotask(follow), options);
  document.addEventListener('close', follow, options);
  document.addEventListener('click', passOn, options);
  return () => {
    listening.abort();
    sizes.disconnect();
  };
}
