import { show } from '@tansy/html/internal';
import { FieldValue } from '../../shared/control/field-value.js';
import type { Chosen } from '../../shared/listbox/chosen.js';
import type { ListOption } from '../../shared/listbox/option.js';

type Owner = ConstructorParameters<typeof FieldValue<unknown>>[0] & {
  readonly props: { readonly multiple?: boolean };
};

/** The value of a Combobox as a list, whether it takes one or several. */
export class Selection<Value> {
  readonly held: FieldValue<unknown>;
  /** The last tag that came or went, to be announced. */
  news: { what: 'added' | 'removed'; label: string } | undefined;
  readonly #owner: Owner;
  readonly #chosen: Chosen<Value>;

  constructor(owner: Owner, chosen: Chosen<Value>) {
    this.#owner = owner;
    this.#chosen = chosen;
    this.held = new FieldValue<unknown>(owner, owner.props.multiple ? [] : null);
  }

  get values(): Value[] {
    const value = this.held.get();
    if (value == null) return [];
    if (!this.#owner.props.multiple) return [value as Value];
    if (Array.isArray(value)) return value as Value[];
    throw new TypeError(
      `Combobox: value (${show(value)}) is no array. Give it one, or leave out multiple.`,
    );
  }

  has(value: Value): boolean {
    return this.values.some((each) => this.#chosen.same(each, value));
  }

  /** Adds a value, or makes it the only one. */
  add(option: ListOption<Value>): void {
    if (this.has(option.value)) return;
    this.#chosen.remember(option);
    if (!this.#owner.props.multiple) return this.held.change(option.value);
    this.news = { what: 'added', label: option.label };
    this.held.change([...this.values, option.value]);
  }

  /** Removes one of several values. */
  remove(value: Value): void {
    this.news = { what: 'removed', label: this.#chosen.labelOf(value) };
    this.held.change(this.values.filter((each) => !this.#chosen.same(each, value)));
  }

  clear(): void {
    if (this.values.length) this.held.change(this.#owner.props.multiple ? [] : null);
  }
}
