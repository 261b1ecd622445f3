import { type Controlled, controlled, type Orders } from '@tansy/core';
import { noteBound } from '@tansy/html/internal';
import { checkEmptied } from '#dev/elements';
import { act, type WidgetMsg } from '../base/widget.js';
import type { Binding } from './field.props.js';
import { carriers } from './form.js';

interface Owner<Value> {
  readonly props: { readonly bind?: Binding<Value>; readonly emptyValue?: unknown };
  readonly orders: Pick<Orders<WidgetMsg>, 'send'> & { emit(name: 'change', value: Value): void };
}

/** Whether two values are the same, or are lists of the same things. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** A control's value, whoever holds it: a bound atom, the parent or the control itself. */
export class FieldValue<Value> {
  readonly #owner: Owner<Value>;
  readonly #own: Controlled<Value>;
  readonly #twin: string;
  /** What the bound atom held at first. */
  #first: Value | undefined;
  /** Tells one atom from another. A plain `{ get, set }` has none, and may be new at each render. */
  #peek: unknown;

  /** `empty` is the value where none is given. `name` is the prop, whose twin is `default…`. */
  constructor(owner: Owner<Value>, empty: Value, name: 'value' | 'checked' = 'value') {
    this.#owner = owner;
    this.#twin = name === 'value' ? 'defaultValue' : 'defaultChecked';
    this.#own = controlled<Record<string, unknown>, string>(
      owner,
      name,
      this.#twin,
      empty,
    ) as Controlled<Value>;
    this.#first = owner.props.bind?.get();
  }

  get(): Value {
    const { bind } = this.#owner.props;
    const bound = bind?.get();
    noteBound(bind, bound);
    const peek = (bind as { peek?: unknown } | undefined)?.peek;
    if (peek !== this.#peek) [this.#peek, this.#first] = [peek, bound];
    return bound !== undefined ? bound : bind ? this.#own.initial() : this.#own.get();
  }

  /** What a form's reset goes back to. */
  initial(): Value {
    const { bind } = this.#owner.props;
    const given = (this.#owner.props as Record<string, unknown>)[this.#twin];
    const bound = bind?.initial ? bind.initial() : given === undefined ? this.#first : undefined;
    return bound !== undefined ? bound : this.#own.initial();
  }

  /** Takes a value that the user gave, and emits `change` if it is new. Call it in an update. */
  change(given: Value): void {
    const { props, orders } = this.#owner;
    const value = (given ?? (props.bind && props.emptyValue) ?? given) as Value;
    if (sameValue(value, this.get())) return;
    if (props.bind) props.bind.set(value);
    else this.#own.set(value);
    checkEmptied(this.#owner);
    // A `change` handler may submit the form before the next render.
    carriers.get(this.#owner)?.();
    orders.emit('change', value);
  }

  /** Gives the value that the control holds another form, when a prop calls for that. It emits nothing. */
  convert(to: (value: Value) => Value): void {
    if (!this.#owner.props.bind) this.#own.set(to(this.#own.get()));
  }

  /** Answers a form's reset. `also` drops whatever else the control holds, such as a draft. */
  reset(also?: () => void): void {
    this.#owner.orders.send(
      act('reset', () => {
        also?.();
        this.change(this.initial());
      }),
    );
  }
}
