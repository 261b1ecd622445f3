import { controlsIn } from './controls-in.js';
import { focusFirst } from './focus.js';

/** Whether Tab would pass a radio by, for the chosen one of its group. */
function isPassedBy(radio: HTMLInputElement, controls: readonly HTMLInputElement[]): boolean {
  if (radio.type !== 'radio' || radio.checked || !radio.name) return false;
  return controls.some(({ name, checked }) => checked && name === radio.name);
}

/** Focuses the control in an overlay that has `autofocus`, or else the first, or else the box. */
export function focusInside(box: HTMLElement): void {
  const controls = controlsIn(box) as HTMLInputElement[];
  const stops = controls.filter((control) => !isPassedBy(control, controls));
  focusFirst([...controls.filter(({ autofocus }) => autofocus), ...stops, box]);
}
