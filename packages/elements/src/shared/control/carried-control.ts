import type { Orders } from '@tansy/core';
import type { Child, Part } from '@tansy/html';
import { flush } from '@tansy/html/internal';
import { act, type WidgetMsg } from '../base/widget.js';
import { carrier } from './carrier.js';
import { FieldValue } from './field-value.js';
import type { FieldProps } from './field.props.js';
import { fieldStrings } from './field.strings.js';
import type { fieldStyles } from './field.styles.js';
import type { FormHooks } from './form.js';
import { FieldFrame, type FieldState } from './frame.js';

/** A widget with a field's props, and a `change` event. */
export interface ControlOwner<Value> {
  readonly props: FieldProps<Value>;
  readonly orders: Pick<Orders<WidgetMsg>, 'send'> & { emit(name: 'change', value: Value): void };
}

/** The parts in `fieldStyles`. */
export type FieldParts = Readonly<Record<keyof typeof fieldStyles, Part>>;

/** What a {@link CarriedControl} asks of its widget. */
export interface CarriedHooks<Value> {
  readonly empty: Value;
  isEmpty(value: Value): boolean;
  entries(value: Value): readonly string[];
  problem?(value: Value): string | undefined;
  focus(): void;
  reset?(): void;
  commit?(): void;
}

/** The frame, the value and the tie to a form of a control whose value is in no native input. */
export class CarriedControl<Value> {
  readonly held: FieldValue<Value>;
  readonly field: FieldFrame;
  readonly #owner: ControlOwner<Value>;
  readonly #hooks: CarriedHooks<Value>;
  /** Whether its form has found it empty. */
  #flagged = false;

  readonly #form: FormHooks = {
    reset: () =>
      this.held.reset(() => {
        this.#flagged = false;
        this.#hooks.reset?.();
      }),
    submit: () => {
      if (this.#hooks.commit) this.#owner.orders.send(act('commit', () => this.#hooks.commit!()));
      flush();
    },
  };

  constructor(owner: ControlOwner<Value>, parts: FieldParts, hooks: CarriedHooks<Value>) {
    this.#owner = owner;
    this.#hooks = hooks;
    this.held = new FieldValue(owner, hooks.empty);
    this.field = new FieldFrame(owner as ControlOwner<unknown>, parts);
  }

  /** The value, with `null` as the empty one. */
  get value(): Value {
    return this.held.get() ?? this.#hooks.empty;
  }

  #finding(): string {
    const { value } = this;
    const isMissing = this.#owner.props.required && this.#hooks.isEmpty(value);
    if (isMissing) return this.field.language.strings('field', fieldStrings).required;
    return this.#hooks.problem?.(value) ?? '';
  }

  /** The control's own finding. That of an empty one shows only once its form has come upon it. */
  get problem(): string {
    return this.#flagged || !this.#hooks.isEmpty(this.value) ? this.#finding() : '';
  }

  /** The whole field around `control`. The label of a `group` is plain text. */
  view(control: Child<WidgetMsg>, group: boolean, state?: FieldState): Child<WidgetMsg> {
    const carried = carrier({
      name: this.field.name,
      values: () => this.#hooks.entries(this.value),
      problem: () => this.#finding(),
      owner: this.#owner,
      hooks: this.#form,
      invalid: () => this.#owner.orders.send(act('flag', () => (this.#flagged = true))),
      focus: () => this.#hooks.focus(),
    });
    return this.field.frame<WidgetMsg>(
      [control, carried],
      { ...state, problem: this.problem },
      group,
    );
  }
}
