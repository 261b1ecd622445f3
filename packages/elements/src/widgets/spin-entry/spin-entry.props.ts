import { advice, show } from '@tansy/html/internal';
import type { DraftProps, EmptiableProps, FieldProps } from '../../shared/control/field.props.js';
import { checkLocale } from '../../i18n/language.js';
import { exactly } from '../../shared/numbers/decimal.js';
import { type Notation, notationFor } from '../../shared/numbers/notation.js';
import type { Range } from '../../shared/numbers/range.js';
import { tidy } from '../../shared/numbers/tidy.js';

/** The props of a SpinEntry. */
export interface SpinEntryProps
  extends FieldProps<number | null>, EmptiableProps<number>, DraftProps {
  /** The number, or `null` for none. Inline, giving it makes the parent its owner. */
  value?: number | null;
  /** The number that it starts with, and that its form's reset goes back to. */
  defaultValue?: number | null;
  /** The lowest number. A lower one is raised to it when it is committed. */
  min?: number;
  /** The highest number. A higher one is lowered to it when it is committed. */
  max?: number;
  /** How far an arrow key or a button moves. By default 1, or 0.01 for a percentage. */
  step?: number;
  /** How far Page Up and Page Down move. By default ten steps. */
  largeStep?: number;
  /** Shown while it is empty: text, or a number, which is kept within the limits and formatted. */
  placeholder?: number | string;
  /** How the number is shown: as a currency, a percentage or a unit. It never rounds. */
  format?: Intl.NumberFormatOptions;
  /** Rounds what the user enters to whole steps from `min`, or else from zero. */
  snap?: boolean;
  /** Lets the mouse wheel step while the field has focus. */
  wheel?: boolean;
}

/** The props that decide how numbers behave, checked and with their defaults. */
export interface Settings extends Range {
  readonly largeStep: number;
  readonly notation: Notation;
}

function refuse(problem: string, fix: string | void, cause?: unknown): never {
  throw new RangeError(`SpinEntry: ${problem}.${fix ? ` ${fix}` : ''}`, { cause });
}

function notationOf({ locale, format }: SpinEntryProps, language: string | undefined): Notation {
  if (format != null && typeof format !== 'object') {
    refuse(
      `format (${show(format)}) is no object`,
      advice("Give it options such as { style: 'percent' }."),
    );
  }
  if (format?.notation === 'compact' || format?.signDisplay === 'never') {
    refuse(
      `format (${JSON.stringify(format)}) hides part of the number`,
      advice("Leave out notation: 'compact' and signDisplay: 'never'."),
    );
  }
  checkLocale('SpinEntry', locale);
  try {
    return notationFor(locale ?? language, format ?? undefined);
  } catch (error) {
    return refuse(
      `format (${JSON.stringify(format)}) is not valid: ${(error as Error).message.replace(/\.$/, '')}`,
      advice("Give it Intl.NumberFormat options, such as { style: 'currency', currency: 'EUR' }."),
      error,
    );
  }
}

function tenTimes(step: number): number {
  const product = Number.isSafeInteger(step) ? step * 10 : exactly([step], (one) => one * 10n);
  return Math.min(product, Number.MAX_VALUE);
}

function checkNumber(name: string, number: number | null | undefined, isSize = false): void {
  if (number == null) return;
  if (!Number.isFinite(number)) {
    const fix = /value/i.test(name)
      ? advice('Give it one, or null for an empty field.')
      : advice('Give it one, or leave it out.');
    refuse(`${name} (${show(number)}) is not a finite number`, fix);
  }
  if (isSize && number <= 0)
    refuse(
      `${name} (${number}) is not above zero`,
      advice('Give it a positive size, or leave it out.'),
    );
}

/** The settings for some props, in a page of this language. Throws if a prop is wrong. */
export function settingsOf(props: SpinEntryProps, language: string | undefined): Settings {
  const min = tidy(props.min ?? -Infinity);
  const max = tidy(props.max ?? Infinity);
  checkNumber('value', props.value);
  checkNumber('defaultValue', props.defaultValue);
  if (min !== -Infinity) checkNumber('min', min);
  if (max !== Infinity) checkNumber('max', max);
  checkNumber('step', props.step, true);
  checkNumber('largeStep', props.largeStep, true);
  if (typeof props.placeholder !== 'string') checkNumber('placeholder', props.placeholder);
  if (min > max)
    refuse(`min (${min}) is above max (${max})`, advice('Swap them, or leave one out.'));
  const notation = notationOf(props, language);
  const step = tidy(props.step ?? (notation.shift ? 0.01 : 1));
  const snap = !!props.snap;
  const large = tidy(props.largeStep ?? tenTimes(step));
  // Less than a step would snap back to where it began.
  return { min, max, step, snap, notation, largeStep: snap ? Math.max(large, step) : large };
}
