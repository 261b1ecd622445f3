import { type FieldProps, fieldProps } from '../control/field.props.js';
import type { Choice } from './choice.js';

/** The props of a control in which one option is chosen. */
export interface OneChoiceProps<Value> extends FieldProps<Value | null> {
  /** What there is to choose from. */
  options: readonly Choice<Value>[];
  /** The text by which a value is compared and submitted, such as an object's id. */
  valueKey?: (value: Value) => string | number;
  /** The chosen option's value, or `null` for none. Inline, giving it makes the parent its owner. */
  value?: Value | null;
  /** The value that it starts with, and that its form's reset goes back to. */
  defaultValue?: Value | null;
}

/** The kinds of {@link OneChoiceProps}. */
export const oneChoiceProps = {
  ...fieldProps,
  options: 'object',
  valueKey: 'object',
  value: 'string',
  defaultValue: 'string',
} as const;
