import { advice, show } from '@tansy/html/internal';
import type { ChoiceProps } from './choice.props.js';
import type { ListOption, Options } from './option.js';

type Owner<Value> = { readonly props: Pick<ChoiceProps<Value, never>, 'valueKey' | 'valueLabel'> };

/** How a control compares, labels and submits its values. */
export class Chosen<Value> {
  readonly #owner: Owner<Value>;
  /** The options of the chosen values, which outlast the lists that they came in. */
  readonly #options = new Map<unknown, ListOption<Value>>();
  /** The last look through the options, which a render need not repeat. */
  #searched: { options: Options<Value>; keys: Set<unknown> } | undefined;

  constructor(owner: Owner<Value>) {
    this.#owner = owner;
  }

  /** Two values are the same if their keys are. */
  readonly keyOf = (value: Value): unknown => {
    const { valueKey } = this.#owner.props;
    // A symbol stands for a row that is an action, and is no value of the user's.
    return valueKey && typeof value !== 'symbol' ? valueKey(value) : value;
  };

  same(a: Value, b: Value): boolean {
    return Object.is(this.keyOf(a), this.keyOf(b));
  }

  /** Keeps an option that is being chosen. */
  remember(option: ListOption<Value>): void {
    this.#options.set(this.keyOf(option.value), option);
  }

  /** Takes the options of `values` from `options`, where they are to be had. */
  learn(values: readonly Value[], options: Options<Value>): void {
    const keys = new Set(values.map(this.keyOf));
    const last = this.#searched;
    if (!keys.size) return;
    if (last?.options === options && [...keys].every((key) => last.keys.has(key))) return;
    this.#searched = { options, keys };
    for (const option of options) if (keys.has(this.keyOf(option.value))) this.remember(option);
  }

  labelOf(value: Value): string {
    const label =
      this.#options.get(this.keyOf(value))?.label ?? this.#owner.props.valueLabel?.(value);
    return label ?? (typeof value === 'object' ? '' : String(value));
  }

  /** The option of a value, or a stand-in if none has been seen. */
  optionOf(value: Value): ListOption<Value> {
    return this.#options.get(this.keyOf(value)) ?? { value, label: this.labelOf(value) };
  }

  /** What a form gets for a value. */
  submitted(value: Value): string {
    const key = this.keyOf(value);
    try {
      return typeof key === 'object' ? JSON.stringify(key) : String(key as string);
    } catch (cause) {
      throw new TypeError(
        `The value ${show(value)} cannot be submitted, as it has no JSON form.${advice(' Give valueKey.') ?? ''}`,
        { cause },
      );
    }
  }
}
