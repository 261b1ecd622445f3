import type { Child } from '@tansy/html';
import { type EmptiableProps, type FieldProps, fieldProps } from '../control/field.props.js';
import type { ListOption } from './option.js';

/** The props that Select and Combobox share. `Held` is their whole value: one `Value`, or a list. */
export interface ChoiceProps<Value, Held> extends FieldProps<Held>, EmptiableProps<Value> {
  /** What can be chosen. */
  options?: readonly ListOption<Value>[];
  /** Shown while nothing is chosen. */
  placeholder?: string;
  /** Adds a button that empties it. */
  clearable?: boolean;
  /** Draws an option in the list, in place of its label. It may hold no controls. */
  optionView?: (option: ListOption<Value>) => Child;
  /** Draws a chosen value in the field or in its tag, in place of its label. It may hold no controls. */
  valueView?: (option: ListOption<Value>) => Child;
  /** Content before the value, such as an icon. */
  leading?: Child;
  /** The text by which a value is compared and submitted, such as an object's id. */
  valueKey?: (value: Value) => string | number;
  /** The label of a value whose option it has not seen. */
  valueLabel?: (value: Value) => string;
}

/** The kinds of {@link ChoiceProps}, for a control's `static props`. */
export const choiceProps = {
  ...fieldProps,
  emptyValue: 'object',
  options: 'object',
  placeholder: 'string',
  clearable: 'boolean',
  optionView: 'object',
  valueView: 'object',
  leading: 'content',
  valueKey: 'object',
  valueLabel: 'object',
} as const;
