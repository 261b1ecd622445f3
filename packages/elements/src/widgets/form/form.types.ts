import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ReadonlyAtom } from '@tansy/core';
import type { Binding } from '../../shared/control/field.props.js';
import type { FieldPath, ValueAt } from './paths.js';
import type { Check } from './validation.js';

/** What a server found wrong: by field, and with the form as a whole. */
export interface FormErrors<Values> {
  readonly fields?: { readonly [Path in FieldPath<Values>]?: string };
  readonly message?: string;
}

/** Options of `createForm`. */
export interface FormOptions<Values, Output> {
  /** The values at the start, which also give the form its type. */
  initial: Values;
  /** Any Standard Schema validator, such as one from Zod or Valibot. */
  schema?: StandardSchemaV1<unknown, Output>;
  /** Checks of single fields, which may ask a server. Each runs once its field has passed the schema. */
  checks?: NoInfer<{ readonly [Path in FieldPath<Values>]?: Check<ValueAt<Values, Path>, Values> }>;
  /** How many milliseconds a check waits after an edit. By default 300. */
  checkDelay?: number;
  /**
   * Has a control's own rules hold after it has left the page, as in a form of several steps. A function
   * says for which paths, so that a field that no longer applies can be left out.
   */
  keepRules?: boolean | NoInfer<(path: FieldPath<Values>, values: Values) => boolean>;
  /** Gets the paths that stopped a submit, before the first is focused: the time to show its step. */
  onInvalid?: NoInfer<(paths: readonly FieldPath<Values>[]) => void>;
  /** Sends the valid values, as the schema gave them. It may answer with errors. */
  onSubmit?: (
    values: Output,
    signal: AbortSignal,
  ) => FormErrors<Values> | void | PromiseLike<FormErrors<Values> | void>;
}

/** One field of a form, for a control's `.bind()`. A view that reads it follows this field alone. */
export interface FormField<Value> extends Binding<Value> {
  /** Its path. */
  readonly name: string;
  error(): string | undefined;
  /** Whether it differs from its initial value. */
  dirty(): boolean;
  /** Whether its check has yet to answer. */
  checking(): boolean;
}

/** A list in a form. Errors and focus follow its items as they move. */
export interface FormList<Item> {
  /** A lasting key for each item, for `each`. A view that reads them ignores edits inside the items. */
  keys(): readonly number[];
  /** Adds an item, at the end unless an index is given. */
  add(item: Item, index?: number): void;
  remove(index: number): void;
  move(from: number, to: number): void;
}

type ListPath<Values> = {
  [Path in FieldPath<Values>]: ValueAt<Values, Path> extends readonly unknown[] ? Path : never;
}[FieldPath<Values>];

/** The state of a form. */
export interface FormModel<Values, Output = Values> {
  readonly values: ReadonlyAtom<Values>;
  /** Whether any value differs from the initial ones, or from the last that were sent. */
  readonly dirty: ReadonlyAtom<boolean>;
  /** Whether a submit is under way. */
  readonly pending: ReadonlyAtom<boolean>;
  readonly field: <Path extends FieldPath<Values>>(path: Path) => FormField<ValueAt<Values, Path>>;
  readonly list: <Path extends ListPath<Values>>(
    path: Path,
  ) => FormList<ValueAt<Values, Path> extends readonly (infer Item)[] ? Item : never>;
  /** Validates and sends. Gives the values if they were taken; nothing while another submit is pending. */
  readonly submit: () => Promise<Output | undefined>;
  /** Goes back to the initial values, or takes new ones as such. It aborts a submit. */
  readonly reset: (values?: Values) => void;
  /** Shows a server's errors. Each goes when its field changes. */
  readonly setErrors: (errors: FormErrors<Values>) => void;
}
