import { ancestorsOf, focusedElement } from './focus.js';
import { controlsIn } from './controls-in.js';

/**
 * For the `.onRender()` of a box whose controls come and go. If that render removes or disables the
 * one with the focus, the nearest that is left takes it. Call it in the view, which runs before that.
 */
export function holdFocus(): (box: HTMLElement) => void {
  const focused = globalThis.document?.body && focusedElement(document.body);
  const path = ancestorsOf(focused);
  const beside = path.map((node) => [node.nextElementSibling, node.previousElementSibling]);
  const hadIndex = focused?.hasAttribute('tabindex');
  // A render may also give its element to something that takes no focus.
  const isStill = (control: Element): boolean =>
    control.isConnected &&
    control.matches(hadIndex ? '[tabindex]:not(:disabled)' : ':not(:disabled)');
  return (box) => {
    const depth = path.indexOf(box);
    if (depth < 1 || isStill(focused!)) return;
    if ((focusedElement(box) ?? focused) !== focused) return;
    const controls = controlsIn(box);
    // One that only gave up its `tabindex`, as a button can, is still a control.
    if (controls.includes(focused!)) return;
    for (const place of beside.slice(0, depth).flatMap((pair, at) => [...pair, path[at + 1]])) {
      const control = controls.find((each) => place?.contains(each));
      if (control) return control.focus({ preventScroll: true });
    }
    (controls[0] ?? box).focus({ preventScroll: true });
  };
}
