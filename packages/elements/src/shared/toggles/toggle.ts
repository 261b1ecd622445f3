import type { Orders } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { flush } from '@tansy/html/internal';
import { FieldValue } from '../control/field-value.js';
import { type FieldProps, fieldProps } from '../control/field.props.js';
import { fieldStrings } from '../control/field.strings.js';
import { type FormHooks, joinForm } from '../control/form.js';
import { FieldFrame } from '../control/frame.js';
import { act, type WidgetMsg } from '../base/widget.js';
import type { toggleStyles } from './choosing.styles.js';
import { lockedIf } from './locked.js';

/** The props of a control that is on or off. */
export interface ToggleProps extends FieldProps<boolean> {
  /** Whether it is on. Inline, giving it makes the parent its owner. `null` is off. */
  checked?: boolean | null;
  /** Whether it starts on, which its form's reset goes back to. */
  defaultChecked?: boolean;
  /** What its form submits while it is on: `on` by default. Off, it submits nothing. */
  value?: string;
}

/** The kinds of {@link ToggleProps}. */
export const toggleProps = {
  ...fieldProps,
  checked: 'boolean',
  defaultChecked: 'boolean',
  value: 'string',
} as const;

interface Owner {
  readonly props: ToggleProps;
  readonly orders: Pick<Orders<WidgetMsg>, 'send'> & { emit(name: 'change', value: boolean): void };
}
type Parts = Record<keyof typeof toggleStyles | 'input', Part>;
type Input = HtmlBuilder<'input'>;

/** The state and the view of one native checkbox with a label beside it. */
export class Toggle {
  readonly #owner: Owner;
  readonly #parts: Parts;
  readonly #value: FieldValue<boolean>;
  readonly #field: FieldFrame;
  /** Whether its form has found it required and off. */
  #flagged = false;

  readonly #form: FormHooks = {
    reset: () => this.#owner.orders.send(act('reset', () => this.#set(!!this.#value.initial()))),
    // The parent may have refused the press that led here.
    submit: flush,
  };

  constructor(owner: Owner, parts: Parts) {
    this.#owner = owner;
    this.#parts = parts;
    this.#value = new FieldValue(owner, false, 'checked');
    this.#field = new FieldFrame(owner, parts);
  }

  get checked(): boolean {
    return !!this.#value.get();
  }

  #set(checked: boolean): void {
    this.#flagged = false;
    if (checked !== this.checked) this.#value.change(checked);
  }

  /** `finish` adds what sets this control apart to its input. */
  view(finish: (input: Input) => Input): Child<WidgetMsg> {
    const { required, readonly, disabled, value } = this.#owner.props;
    const field = this.#field;
    const missing = this.#flagged && required && !this.checked && !readonly && !disabled;
    const problem = missing ? field.language.strings('field', fieldStrings).required : '';
    const input = lockedIf(readonly, finish(field.input(problem).type('checkbox')))
      .part(this.#parts.input)
      .name(field.name)
      .attr('value', value)
      .checked(this.checked)
      .aria('readonly', readonly || undefined)
      .on('change', ({ currentTarget: { checked } }) =>
        readonly ? undefined : act('toggle', () => this.#set(checked)),
      )
      .on('invalid', () => act('flag', () => (this.#flagged = true)))
      .onRender((node) => joinForm(node, this.#form));
    const text = html.div().part(this.#parts.text);
    return field.root({ problem }).add(input, text.add(field.label(), ...field.notes(problem)));
  }
}
