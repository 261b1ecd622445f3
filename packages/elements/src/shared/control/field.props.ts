import type { Bindable, Child } from '@tansy/html';
import type { LocaleProps } from '../../i18n/language.js';
import { SIZES, type Size } from '../base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../base/widget.js';

/** What a control can be bound to: an atom, or a form's field, which also has a name and an error. */
export interface Binding<Value> extends Bindable<Value> {
  readonly name?: string;
  /** What is wrong with the value, if that should show now. */
  error?(): string | undefined;
  /** Called when the focus leaves the control. */
  leave?(): void;
  /** Gets the box around the control while that is on the page. Returns what runs when it goes. */
  attach?(root: HTMLElement): () => void;
}

/** The props that every form control has. */
export interface FieldProps<Value> extends WidgetProps, LocaleProps {
  /** What the control is for. */
  label: string;
  /** Hides the label from sight, but not from assistive technology. */
  labelHidden?: boolean;
  /** Help, shown below the control. */
  hint?: Child;
  /** What is wrong with the value. It marks the control as invalid, but does not block its form. */
  error?: Child;
  /** The name under which its form submits the value. */
  name?: string;
  /** An atom, or a field of a Form, that holds the value. The control reads it and sets it. */
  bind?: Binding<Value>;
  /** The control's height and type size. Medium by default. */
  size?: Size;
  /** Takes it out of use, and out of its form. */
  disabled?: boolean;
  /** Lets the value be focused, copied and submitted, but not changed. */
  readonly?: boolean;
  /** Blocks its form while it is empty. */
  required?: boolean;
}

/** The kinds of {@link FieldProps}, for a control's `static props`. */
export const fieldProps = {
  ...widgetProps,
  locale: 'string',
  label: 'string',
  labelHidden: 'boolean',
  hint: 'content',
  error: 'content',
  name: 'string',
  bind: 'object',
  size: SIZES,
  disabled: 'boolean',
  readonly: 'boolean',
  required: 'boolean',
} as const;

/** The props of a control whose value can be `null`. */
export interface EmptiableProps<Value> {
  /** What the bound atom or field gets in place of `null`, when the user empties the control. */
  emptyValue?: Value | null;
}

/** The props of a control that keeps typed text apart from its value. */
export interface DraftProps {
  /** Whenever this changes, the control drops the text that is not its value, and any error about it. */
  resetKey?: string | number;
}
