import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { ChoiceGroup, oneOf } from '../../shared/toggles/choice-group.js';
import { checkedChoices } from '../../shared/toggles/choice.js';
import { type OneChoiceProps, oneChoiceProps } from '../../shared/toggles/choosing.props.js';
import { ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { optionRow } from '../../shared/toggles/option-row.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { radioGroupParts } from './radio-group.styles.js';

/** The props of a RadioGroup. */
export interface RadioGroupProps<Value = string> extends OneChoiceProps<Value> {
  /** How the options run. Vertical by default; a horizontal row wraps. */
  orientation?: 'horizontal' | 'vertical';
}

/** The events of a RadioGroup. */
export interface RadioGroupEvents<Value = string> {
  /** The user chose another option. Only a form's reset gives `null`. */
  change: Value | null;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type RadioGroupOf<Value> = typeof RadioGroup<Value> & object;

/** A few options, all in sight, of which one is chosen. */
export class RadioGroup<Value = string> extends Widget<
  RadioGroupProps<Value>,
  RadioGroupEvents<Value>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = radioGroupParts;
  static props = {
    ...oneChoiceProps,
    orientation: ORIENTATIONS,
  } as const satisfies PropDeclarations<RadioGroupProps>;
  static events = ['change'] as const;

  /** Starts a props builder. `Value` is the type of its options' values. */
  static override build<Value = string>(): PropsBuilder<
    RadioGroupOf<Value>,
    never,
    'label' | 'options'
  >;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<RadioGroupOf<Value>, Sent<Parent>, 'label' | 'options', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #group: ChoiceGroup<Value | null> = new ChoiceGroup(
    this,
    radioGroupParts,
    oneOf<Value>(),
  );

  /** The chosen value, or `null` if there is none. */
  get value(): Value | null {
    return this.#group.value;
  }

  view(): Child<WidgetMsg> {
    const group = this.#group;
    const rows = checkedChoices('RadioGroup', this.props.options, group.keyOf).map(
      (option, index) => {
        const input = group.input(option, index, group.has(option.value), () => option.value);
        return optionRow(radioGroupParts, group, option, index, input);
      },
    );
    return group.view(rows, this.props.orientation);
  }
}
