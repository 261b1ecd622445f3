import { type Child, html } from '@tansy/html';
import type { Repeater } from './repeater.js';
import { spinEntryParts } from './spin-entry.styles.js';

interface StepButton {
  readonly label: string;
  /** The id of the input. */
  readonly controls: string;
  readonly disabled: boolean;
  readonly atLimit: boolean;
  readonly repeater: Repeater;
  readonly focus: () => void;
  readonly step: () => void;
}

/** One of a SpinEntry's two buttons. */
export function stepButton(
  name: 'decrement' | 'increment',
  { label, controls, disabled, atLimit, repeater, focus, step }: StepButton,
): Child {
  return (
    html
      .button()
      .part(spinEntryParts[name])
      .type('button')
      .tabindex(-1)
      .disabled(disabled)
      .aria('label', label)
      .aria('controls', controls)
      // Pressing a button that is truly disabled would take focus from the input.
      .aria('disabled', atLimit || undefined)
      .on('pointerdown', (event) => {
        if (event.button || event.currentTarget.matches(':disabled')) return;
        // Focus from a finger would raise the keyboard.
        if (event.pointerType === 'mouse') focus();
        repeater.press(event, step);
      })
      .on('mousedown', (event) => event.preventDefault())
      .on('click', () => repeater.click(step))
  );
}
