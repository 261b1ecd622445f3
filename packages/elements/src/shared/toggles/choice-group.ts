import type { Orders } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part, ref } from '@tansy/html';
import { flush, isBeforeScript } from '@tansy/html/internal';
import { carrier } from '../control/carrier.js';
import { FieldValue, sameValue } from '../control/field-value.js';
import type { FieldProps } from '../control/field.props.js';
import { fieldStrings } from '../control/field.strings.js';
import type { FormHooks } from '../control/form.js';
import { FieldFrame } from '../control/frame.js';
import { Chosen } from '../listbox/chosen.js';
import { holdFocus } from '../focus/hold-focus.js';
import { uniqueId } from '../base/unique-id.js';
import { act, type WidgetMsg } from '../base/widget.js';
import type { Choice } from './choice.js';
import type { groupStyles } from './choosing.styles.js';
import { lockedIf } from './locked.js';
import { onRadioKey } from './radio-keys.js';

interface Owner<Value> {
  readonly props: FieldProps<Value>;
  readonly orders: Pick<Orders<WidgetMsg>, 'send'> & { emit(name: 'change', value: Value): void };
}
type Parts = Record<keyof typeof groupStyles | 'group' | 'input', Part>;

interface Kind<Value> {
  readonly type: 'radio' | 'checkbox';
  readonly empty: Value;
  /** The choices that a value stands for. */
  readonly chosen: (value: Value) => readonly unknown[];
}

/** A group in which one choice is made. */
export function oneOf<Value>(): Kind<Value | null> {
  return { type: 'radio', empty: null, chosen: (value) => (value === null ? [] : [value]) };
}

/** The value of a group of native radio buttons or checkboxes, its frame, and its place in a form. */
export class ChoiceGroup<Value> {
  readonly field: FieldFrame;
  readonly #owner: Owner<Value>;
  readonly #parts: Parts;
  readonly #kind: Kind<Value>;
  readonly #value: FieldValue<Value>;
  readonly #values: Chosen<unknown>;
  readonly #id = uniqueId();
  readonly #group = ref<HTMLDivElement>();
  /** Whether its form has found it required and empty. */
  #flagged = false;
  /** The keys of the options whose own inputs post them, in the render that is under way. */
  #posted = new Set<unknown>();

  readonly #form: FormHooks = {
    reset: () => this.#owner.orders.send(this.choose(() => this.#value.initial())),
    // The parent may have refused the last choice.
    submit: flush,
  };

  constructor(owner: Owner<Value>, parts: Parts, kind: Kind<Value>) {
    this.#owner = owner;
    this.#parts = parts;
    this.#kind = kind;
    // Of the owner's props it reads only `valueKey`, which a Rating lacks.
    this.#values = new Chosen(owner as { props: object });
    this.#value = new FieldValue(owner, kind.empty);
    this.field = new FieldFrame(owner as { props: FieldProps<unknown> }, parts);
  }

  get value(): Value {
    return this.#value.get() ?? this.#kind.empty;
  }

  /** What an option's value is compared by. */
  readonly keyOf = (value: unknown): unknown => this.#values.keyOf(value);

  /** Whether an option's value is chosen. */
  has(value: unknown): boolean {
    return this.#kind.chosen(this.value).some((each) => this.#values.same(each, value));
  }

  /** The message that makes the result of `next` the value. */
  choose(next: () => Value): WidgetMsg {
    return act('choose', () => {
      const value = next() ?? this.#kind.empty;
      this.#flagged = false;
      if (!sameValue(value, this.value)) this.#value.change(value);
    });
  }

  #problem(): string {
    const missing = this.#owner.props.required && !this.#kind.chosen(this.value).length;
    return missing ? this.field.language.strings('field', fieldStrings).required : '';
  }

  #shownProblem(): string {
    const { disabled, readonly } = this.#owner.props;
    return this.#flagged && !disabled && !readonly ? this.#problem() : '';
  }

  /** The id of something that belongs to one option. */
  idOf(index: number, what: 'label' | 'hint'): string {
    return `${this.#id}-${index}-${what}`;
  }

  /** No script keeps the carrier up to date at first, so until one has come the inputs post themselves. */
  #postsItself(option: Choice<unknown>): boolean {
    const isFixed = this.#owner.props.readonly || (option.disabled && this.#kind.type !== 'radio');
    return !!this.field.name && !isFixed && isBeforeScript();
  }

  #named(input: HtmlBuilder<'input'>, { value }: Choice<unknown>): HtmlBuilder<'input'> {
    this.#posted.add(this.keyOf(value));
    return input
      .name(this.field.name)
      .attr('form', undefined)
      .attr('value', this.#values.submitted(value));
  }

  /** The native input of one option. `next` gives the value after a press on it. */
  input(
    option: Choice<unknown>,
    index: number,
    checked: boolean,
    next: (checked: boolean) => Value,
  ): HtmlBuilder<'input', WidgetMsg> {
    const { disabled, readonly } = this.#owner.props;
    const plain = html.input().type(this.#kind.type);
    // The name makes them a group for the browser. With no form, that name is never submitted.
    const input =
      this.#kind.type === 'radio'
        ? plain.name(this.#id).attr('form', '').on('keydown', onRadioKey)
        : plain
            .aria('readonly', readonly || undefined)
            .aria('invalid', this.field.error(this.#shownProblem()) ? true : undefined);
    return lockedIf(readonly, this.#postsItself(option) ? this.#named(input, option) : input)
      .part(this.#parts.input)
      .checked(checked)
      .disabled(!!(disabled || option.disabled))
      .aria('labelledby', this.idOf(index, 'label'))
      .aria('describedby', option.hint ? this.idOf(index, 'hint') : undefined)
      .on('change', ({ currentTarget: { checked } }) =>
        readonly ? undefined : this.choose(() => next(checked)),
      );
  }

  /** The whole field around the options' views. */
  view(options: Child<WidgetMsg>, orientation?: string): Child<WidgetMsg> {
    const { props, orders } = this.#owner;
    const { field } = this;
    const problem = this.#shownProblem();
    const box = field
      .describe(html.div(), problem)
      .part(this.#parts.group)
      .ref(this.#group)
      .onRender(holdFocus())
      .id(field.id)
      .aria('labelledby', field.labelId)
      .dataset('size', props.size)
      .dataset('orientation', orientation);
    const group =
      this.#kind.type === 'radio'
        ? box
            .role('radiogroup')
            .aria('required', props.required || undefined)
            .aria('readonly', props.readonly || undefined)
        : box.role('group').aria('invalid', undefined);
    const posted = this.#posted;
    this.#posted = new Set();
    // A radio button's choice takes the place of any other.
    const isCarried = (value: unknown): boolean =>
      this.#kind.type === 'radio' ? !posted.size : !posted.has(this.keyOf(value));
    const carried = carrier({
      owner: this.#owner,
      name: field.name,
      values: () =>
        this.#kind
          .chosen(this.value)
          .filter(isCarried)
          .map((each) => this.#values.submitted(each)),
      problem: () => this.#problem(),
      hooks: this.#form,
      invalid: () => orders.send(act('flag', () => (this.#flagged = true))),
      focus: () => this.#group.current?.querySelector<HTMLElement>('input:enabled')?.focus(),
    });
    return field.frame<WidgetMsg>([group.add(options), carried], { problem }, true);
  }
}
