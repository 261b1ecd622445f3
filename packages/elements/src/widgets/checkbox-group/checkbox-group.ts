import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import type { Child } from '@tansy/html';
import { type Message, type Sent, show } from '@tansy/html/internal';
import { ChoiceGroup } from '../../shared/toggles/choice-group.js';
import { checkedChoices, type Choice } from '../../shared/toggles/choice.js';
import { ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { optionRow } from '../../shared/toggles/option-row.js';
import { type FieldProps, fieldProps } from '../../shared/control/field.props.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { checkboxGroupParts } from './checkbox-group.styles.js';

/** The props of a CheckboxGroup. */
export interface CheckboxGroupProps<Value = string> extends FieldProps<readonly Value[]> {
  /** What there is to choose from. */
  options: readonly Choice<Value>[];
  /** The text by which a value is compared and submitted, such as an object's id. */
  valueKey?: (value: Value) => string | number;
  /** The values of the checked options. Inline, giving it makes the parent its owner. */
  value?: readonly Value[] | null;
  /** The values that it starts with, and that its form's reset goes back to. */
  defaultValue?: readonly Value[] | null;
  /** How the options run. Vertical by default; a horizontal row wraps. */
  orientation?: 'horizontal' | 'vertical';
}

/** The events of a CheckboxGroup. */
export interface CheckboxGroupEvents<Value = string> {
  /** The user checked or unchecked an option. The values come in the order of the options. */
  change: readonly Value[];
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type CheckboxGroupOf<Value> = typeof CheckboxGroup<Value> & object;

/** A few options, of which any number are chosen. */
export class CheckboxGroup<Value = string> extends Widget<
  CheckboxGroupProps<Value>,
  CheckboxGroupEvents<Value>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = checkboxGroupParts;
  static props = {
    ...fieldProps,
    options: 'object',
    valueKey: 'object',
    value: 'object',
    defaultValue: 'object',
    orientation: ORIENTATIONS,
  } as const satisfies PropDeclarations<CheckboxGroupProps>;
  static events = ['change'] as const;

  /** Starts a props builder. `Value` is the type of its options' values. */
  static override build<Value = string>(): PropsBuilder<
    CheckboxGroupOf<Value>,
    never,
    'label' | 'options'
  >;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<CheckboxGroupOf<Value>, Sent<Parent>, 'label' | 'options', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #group: ChoiceGroup<readonly Value[]> = new ChoiceGroup<readonly Value[]>(
    this,
    checkboxGroupParts,
    {
      type: 'checkbox',
      empty: [],
      chosen: (values) => values,
    },
  );

  /** The chosen values. */
  get value(): readonly Value[] {
    return this.#group.value;
  }

  /** The values after a press. Those with no option stay, as theirs may be yet to load. */
  #after(pressed: Value, checked: boolean): Value[] {
    const group = this.#group;
    const listed = this.props.options.map((option) => option.value);
    const keys = new Set(listed.map(group.keyOf));
    return [
      ...listed.filter((value) =>
        Object.is(group.keyOf(value), group.keyOf(pressed)) ? checked : group.has(value),
      ),
      ...this.value.filter((value) => !keys.has(group.keyOf(value))),
    ];
  }

  view(): Child<WidgetMsg> {
    const group = this.#group;
    if (!Array.isArray(this.value)) {
      throw new TypeError(
        `CheckboxGroup: value (${show(this.value)}) is no list. Put it in one, or use a RadioGroup.`,
      );
    }
    const rows = checkedChoices('CheckboxGroup', this.props.options, group.keyOf).map(
      (option, index) => {
        const input = group.input(option, index, group.has(option.value), (checked) =>
          this.#after(option.value, checked),
        );
        return optionRow(checkboxGroupParts, group, option, index, input);
      },
    );
    return group.view(rows, this.props.orientation);
  }
}
