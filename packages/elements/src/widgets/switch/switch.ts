import type { PropDeclarations } from '@tansy/core';
import type { Child } from '@tansy/html';
import { Toggle, type ToggleProps, toggleProps } from '../../shared/toggles/toggle.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { switchParts } from './switch.styles.js';

/** The props of a Switch. */
export type SwitchProps = ToggleProps;

/** The events of a Switch. */
export interface SwitchEvents {
  /** The user turned it on or off. */
  change: boolean;
}

/** A setting that is on or off. */
export class Switch extends Widget<SwitchProps, SwitchEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = switchParts;
  static props = { ...toggleProps } as const satisfies PropDeclarations<SwitchProps>;
  static events = ['change'] as const;

  readonly #toggle: Toggle = new Toggle(this, switchParts);

  /** Whether it is on. */
  get checked(): boolean {
    return this.#toggle.checked;
  }

  view(): Child<WidgetMsg> {
    return this.#toggle.view((input) => input.role('switch'));
  }
}
