import { show } from '@tansy/html/internal';
import { checkOptions, type ListOption } from '../listbox/option.js';

/** One option of a CheckboxGroup, a RadioGroup or a SegmentedControl. */
export interface Choice<Value = string> extends Omit<ListOption<Value>, 'group'> {
  /** More about it. */
  readonly hint?: string | undefined;
}

/** Returns the options of `widget`, or throws if they are not a list of different choices. */
export function checkedChoices<Value>(
  widget: string,
  options: readonly Choice<Value>[] | undefined,
  keyOf: (value: Value) => unknown,
): readonly Choice<Value>[] {
  // A custom element may be on the page before its options are set.
  if (options == null) return [];
  const seen = new Set<unknown>();
  for (const { value } of checkOptions(`${widget}: options`, options)) {
    const key = keyOf(value);
    if (seen.has(key)) {
      throw new TypeError(`${widget}: two options have the value ${show(key)}. Give each its own.`);
    }
    seen.add(key);
  }
  return options;
}
