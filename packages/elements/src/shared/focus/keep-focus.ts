import { controlsIn } from './controls-in.js';
import { ancestorsOf, focusedElement, focusFirst, isOverlay } from './focus.js';

/**
 * Keeps the focus in an overlay when the control that has it goes. The nearest control takes over from
 * one that is removed or hidden. For one that is disabled the box does, and hands it back afterwards:
 * a second Enter on a busy Save must not press Cancel. Returns what stops that.
 */
export function keepFocusIn(box: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const changes = new MutationObserver(check);
  let held: HTMLElement | undefined;
  /** What was around the held control, nearest first. */
  let around: (Element | null)[] = [];
  let parked = false;

  function release(): void {
    changes.disconnect();
    held = undefined;
    parked = false;
  }

  function hold(): void {
    const focused = focusedElement(box);
    if (parked && focused === box) return;
    release();
    const path = ancestorsOf(focused);
    if (focused === box || path.find(isOverlay) !== box) return;
    held = focused;
    const inside = path.slice(0, path.indexOf(box));
    around = inside.flatMap((node) => [node, node.nextElementSibling, node.previousElementSibling]);
    // One by one, since slotted content is in another tree.
    for (const node of inside.flatMap((each) => [each, each.parentNode!])) {
      changes.observe(node, { attributes: true, childList: true });
    }
    // A move within a shadow root is not heard outside it.
    if (held!.getRootNode() !== box.ownerDocument) listen(held!.getRootNode());
  }

  function check(): void {
    if (!held) return;
    const focused = focusedElement(box);
    if (focused && focused !== held && focused !== box) return release();
    const shown = held.checkVisibility({ visibilityProperty: true }) && !held.closest('[inert]');
    if (shown && !held.matches(':disabled')) {
      if (parked && focused === box) held.focus({ preventScroll: true });
      else if (focused !== held) release();
      return;
    }
    if (parked) return;
    parked = shown;
    const controls = controlsIn(box);
    const near = around.flatMap((place) => controls.filter((each) => place?.contains(each)));
    focusFirst([...(parked ? [box] : []), ...near, ...controls, box]);
  }

  function onLeave(event: Event): void {
    if (!(event as FocusEvent).relatedTarget) queueMicrotask(check);
    // Focusing anything now would cancel the move that is under way.
    else if (!parked) release();
  }

  function listen(target: EventTarget): void {
    target.addEventListener('focusin', hold, options);
    // Not `focusout`, which comes after the render that a `blur` handler asks for.
    target.addEventListener('blur', onLeave, options);
  }

  listen(box);
  hold();
  return () => {
    listening.abort();
    release();
  };
}
