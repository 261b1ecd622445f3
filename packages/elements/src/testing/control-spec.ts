import type { AnyValues } from './subject.js';

/** How to work one form control, for {@link controlContract}. */
export interface ControlSpec {
  /** What the tests call it, if not by its class's name. */
  readonly title?: string;
  /** All that it needs but a label and a value. */
  readonly props?: AnyValues;
  /** The role of the element that the label names. Leave it out for a native input that has none. */
  readonly role?: string;
  /** That element's accessible name, if it is more than the label. */
  name?(label: string): string;
  /** The prop that holds the value: `value` by default. `defaultValue` or `defaultChecked` goes with it. */
  readonly prop?: 'value' | 'checked';
  /** A value that is not empty. */
  readonly a: unknown;
  /** Another value. */
  readonly b: unknown;
  /** The keys that turn `a` into `b` and commit it, once Tab has entered. A function is told if text runs right to left. */
  readonly edit: readonly string[] | ((rtl: boolean) => readonly string[]);
  /** Reads the value from the page. It gets the element that the label names. */
  shown(control: HTMLElement): unknown;
  /** Its entries in the form's data, for `a` and for `b`. By default each is the value as text, or each item of a list. */
  readonly submits?: readonly [a: readonly string[], b: readonly string[]];
  /** It always has a value, as a slider does. */
  readonly neverEmpty?: boolean;
}
