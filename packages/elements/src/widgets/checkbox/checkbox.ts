import type { PropDeclarations } from '@tansy/core';
import { isBeforeScript } from '@tansy/html/internal';
import type { Child } from '@tansy/html';
import { Toggle, type ToggleProps, toggleProps } from '../../shared/toggles/toggle.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { checkboxParts } from './checkbox.styles.js';

/** The props of a Checkbox. */
export interface CheckboxProps extends ToggleProps {
  /** Shows it as partly checked, for as long as it is not checked. A press checks it. */
  mixed?: boolean;
}

/** The events of a Checkbox. */
export interface CheckboxEvents {
  /** The user checked or unchecked it. */
  change: boolean;
}

/** A box to tick. */
export class Checkbox extends Widget<CheckboxProps, CheckboxEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = checkboxParts;
  static props = {
    ...toggleProps,
    mixed: 'boolean',
  } as const satisfies PropDeclarations<CheckboxProps>;
  static events = ['change'] as const;

  readonly #toggle: Toggle = new Toggle(this, checkboxParts);

  /** Whether it is checked. */
  get checked(): boolean {
    return this.#toggle.checked;
  }

  view(): Child<WidgetMsg> {
    const mixed = !!this.props.mixed && !this.checked;
    return this.#toggle.view((input) =>
      // Markup has no attribute for it.
      input
        .prop('indeterminate', mixed)
        .dataset('served', mixed && isBeforeScript() ? 'mixed' : undefined),
    );
  }
}
