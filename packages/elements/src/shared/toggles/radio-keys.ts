import { indexForKey } from '../focus/arrow-keys.js';

type RadioKey = KeyboardEvent & { currentTarget: HTMLInputElement };

/** Radio buttons are kept out of their form, so Enter has to be passed on to it. */
function submit(radio: HTMLElement): void {
  const form = radio.closest('form');
  // In a table's editor, Enter ends the edit.
  if (!form || radio.closest('[data-editing]')) return;
  const root = form.getRootNode() as ParentNode;
  const defaults = root.querySelectorAll<HTMLButtonElement>(':default:is(button, [type=submit])');
  [...defaults].find((button) => button.form === form)?.click();
}

/** Left to Safari, the arrows would neither wrap nor follow text that runs from right to left. */
function move(event: RadioKey): void {
  const group = event.currentTarget.closest('[role=radiogroup]')!;
  const radios = [...group.querySelectorAll<HTMLInputElement>('[type=radio]:enabled')];
  const axis = /Up|Down/.test(event.key) ? 'vertical' : 'horizontal';
  const to = indexForKey(event, axis, radios.indexOf(event.currentTarget), radios.length);
  if (to === undefined || radios.length < 2) return;
  event.preventDefault();
  radios[to]!.focus({ focusVisible: true } as FocusOptions);
  radios[to]!.click();
}

/** Gives a radio button of a group the same keys in every browser. */
export function onRadioKey(event: RadioKey): void {
  if (event.isComposing || event.defaultPrevented) return;
  if (event.key === 'Enter') submit(event.currentTarget);
  else if (event.key.startsWith('Arrow')) move(event);
}
