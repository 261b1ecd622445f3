import type { FieldValue } from '../control/field-value.js';
import { type EmptiableProps, type FieldProps, fieldProps } from '../control/field.props.js';
import type { datesStrings } from './dates.strings.js';
import { FIRST, isDate, LAST } from './iso.js';
import { type DateNotation, formatDates } from './notation.js';

/** The props that a Calendar and a DatePicker share. */
export interface DateProps extends FieldProps<string | null>, EmptiableProps<string> {
  /** `2024-05-17`, or with `range` `2024-05-17/2024-05-20`. Inline, giving it makes the parent its owner. */
  value?: string | null;
  /** The value that it starts with, and that its form's reset goes back to. */
  defaultValue?: string | null;
  /** Takes a first and a last day, joined by a slash in the value. */
  range?: boolean;
  /** The earliest date, as `YYYY-MM-DD`. */
  min?: string;
  /** The latest date, as `YYYY-MM-DD`. */
  max?: string;
  /** Says whether an ISO date cannot be chosen. A range may pass over it, but not start or end there. */
  blocked?: (date: string) => boolean;
  /** The day that starts a week, from 1 for Monday to 7 for Sunday. By default the locale's. */
  firstWeekday?: number;
}

/** The kinds of {@link DateProps}. */
export const dateProps = {
  ...fieldProps,
  emptyValue: 'string',
  value: 'string',
  defaultValue: 'string',
  range: 'boolean',
  min: 'string',
  max: 'string',
  blocked: 'object',
  firstWeekday: 'number',
} as const;

/** Returns the value, with `null` for an empty one. Throws if it or a setting is malformed. */
export function checkDates(widget: string, props: DateProps, value: unknown): string | null {
  const refuse = (name: string, given: unknown, fix: string): never => {
    throw new RangeError(`${widget}: ${name} is ${JSON.stringify(given)}. Give ${fix}.`);
  };
  const { min, max, range, firstWeekday = 1 } = props;
  const one = 'a date that exists, as text like "2024-05-17"';
  if (min && !isDate(min)) refuse('min', min, one);
  if (max && !isDate(max)) refuse('max', max, one);
  if (min && max && min > max) refuse('min', min, `a date no later than max, "${max}"`);
  if (![1, 2, 3, 4, 5, 6, 7].includes(firstWeekday)) {
    refuse('firstWeekday', firstWeekday, '1 for Monday to 7 for Sunday');
  }
  if (value === null || value === undefined || value === '') return null;
  const dates = typeof value === 'string' ? value.split('/') : [];
  if (dates.length !== (range ? 2 : 1) || !dates.every(isDate) || dates[0]! > dates.at(-1)!) {
    refuse('value', value, range ? 'two dates in order, like "2024-05-17/2024-05-20"' : one);
  }
  return value as string;
}

/** Keeps what the user chose when `range` changes: a day becomes a range, and a range its first day. */
export function followRange(
  held: FieldValue<string | null>,
  { range, value }: DateProps,
  previous: DateProps,
): void {
  if (!range === !previous.range || value !== previous.value) return;
  held.convert((dates) => {
    if (typeof dates !== 'string' || !dates) return dates;
    const [first, last = first] = dates.split('/');
    return range ? `${first}/${last}` : first!;
  });
}

/** The nearest date within the limits. */
export function withinLimits(date: string, { min, max }: DateProps): string {
  return date < (min || FIRST) ? min! : date > (max || LAST) ? max! : date;
}

/** Why a well-formed value may not be chosen, if there is a reason. */
export function problemOf(
  value: string | null,
  { min, max, blocked }: DateProps,
  strings: typeof datesStrings,
  notation: DateNotation,
): string {
  for (const date of value?.split('/') ?? []) {
    if (min && date < min) return strings.beforeMin(formatDates(min, notation));
    if (max && date > max) return strings.afterMax(formatDates(max, notation));
    if (blocked?.(date)) return strings.blocked(formatDates(date, notation));
  }
  return '';
}
