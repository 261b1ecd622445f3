import { advice, fault, show } from '@tansy/html/internal';

/** One choice of a Select or a Combobox. */
export interface ListOption<Value = string> {
  /** What choosing it gives: anything but `null` and `undefined`. */
  readonly value: Value;
  /** Its text, which is also what a search looks at. */
  readonly label: string;
  /** Shows it, but does not let it be chosen. */
  readonly disabled?: boolean | undefined;
  /** The heading that it is listed under. */
  readonly group?: string | undefined;
}

/** Any list of options. */
export type Options<Value = unknown> = readonly ListOption<Value>[];

/** The list where none is given. */
export const NO_OPTIONS: Options<never> = [];

const checked = new WeakSet<object>();

/** Gives back `options`, or throws if they are not options. `source` names them in the error. */
export function checkOptions<Value>(source: string, options: Options<Value>): Options<Value> {
  if (checked.has(options)) return options;
  if (!Array.isArray(options as unknown)) {
    throw fault(`${source} (${show(options)}) is no array.`, advice('Give [{ value, label }].'));
  }
  const index = options.findIndex((each) => typeof each?.label !== 'string' || each.value == null);
  if (index >= 0) {
    throw fault(
      `${source}: item ${index} (${show(options[index])}) is no option.`,
      advice('Give it a label that is text, and a value other than null or undefined.'),
    );
  }
  checked.add(options);
  return options;
}
