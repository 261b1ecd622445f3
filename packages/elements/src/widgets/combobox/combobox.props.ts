import type { DraftProps } from '../../shared/control/field.props.js';
import type { ChoiceProps } from '../../shared/listbox/choice.props.js';
import type { ListOption } from '../../shared/listbox/option.js';

/** What a Combobox holds: one value or `null`, or with `multiple` a list. */
export type ComboboxValue<Value, Multiple> = Multiple extends true ? Value[] : Value | null;

type Given<Value, Multiple> = (Multiple extends true ? readonly Value[] : Value) | null;

/** The props of a Combobox. */
export interface ComboboxProps<Value = string, Multiple extends boolean = false>
  extends ChoiceProps<Value, ComboboxValue<Value, Multiple>>, DraftProps {
  /** What is chosen, or `null` for nothing. Inline, giving it makes the parent its owner. */
  value?: Given<Value, Multiple>;
  /** What it starts with, and what its form's reset goes back to. */
  defaultValue?: Given<Value, Multiple>;
  /** Takes several values, and shows them as tags. It goes with `build<Value, true>()`. */
  multiple?: Multiple;
  /** Gives the options for the typed text, in place of `options`. They are not filtered again. */
  load?: (query: string, signal: AbortSignal) => Promise<readonly ListOption<Value>[]>;
  /** The pause in typing, in milliseconds, after which it loads. By default 200. */
  loadDelay?: number;
  /** Allows new values, and makes one from text that is no option's label. */
  create?: (text: string) => Value;
}

/** The events of a Combobox. */
export interface ComboboxEvents<Value = string, Multiple extends boolean = false> {
  /** The user chose, added or removed a value. */
  change: ComboboxValue<Value, Multiple>;
}
