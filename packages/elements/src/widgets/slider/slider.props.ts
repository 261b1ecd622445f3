import { advice, show } from '@tansy/html/internal';
import type { FieldProps } from '../../shared/control/field.props.js';
import { exactly } from '../../shared/numbers/decimal.js';
import { notationFor } from '../../shared/numbers/notation.js';
import { tidy } from '../../shared/numbers/tidy.js';
import type { Scale } from './thumbs.js';

/** A number for one thumb, or a pair for two. */
export type SliderValue = number | readonly [number, number];

/** The props of a Slider. */
export interface SliderProps<Value extends SliderValue = number> extends FieldProps<Value> {
  /** A number, or a pair for two thumbs. Inline, giving it makes the parent its owner. */
  value?: Value | null;
  /** The value that it starts with, and that its form's reset goes back to. By default `min`. */
  defaultValue?: Value;
  /** The start of the track. 0 by default. */
  min?: number;
  /** The end of the track. 100 by default. */
  max?: number;
  /** The distance between values, counted from `min`. 1 by default. */
  step?: number;
  /** How far Page Up and Page Down move. By default ten steps. */
  largeStep?: number;
  /** Values to mark on the track, with or without a label. */
  marks?: readonly (number | { readonly value: number; readonly label?: string })[];
  /** How the track runs. Horizontal by default; a vertical one has `min` at its foot. */
  orientation?: 'horizontal' | 'vertical';
  /** How a value is shown and announced: `Intl.NumberFormat` options, or a function. */
  format?: Intl.NumberFormatOptions | ((value: number) => string);
  /** Leaves out the value beside the label. It is still announced. */
  valueHidden?: boolean;
}

type Props = Omit<SliderProps, 'value' | 'defaultValue' | 'bind'>;

function refuse(problem: string, fix: string | void, cause?: unknown): never {
  throw new RangeError(`Slider: ${problem}.${fix ? ` ${fix}` : ''}`, { cause });
}

/** The scale for some props. Throws if one is wrong. */
export function scaleOf(props: Props): Scale {
  const [min, max, step] = [props.min ?? 0, props.max ?? 100, props.step ?? 1];
  for (const [name, number] of Object.entries({
    min,
    max,
    step,
    largeStep: props.largeStep ?? 1,
  })) {
    if (!Number.isFinite(number)) {
      refuse(
        `${name} (${show(number)}) is not a finite number`,
        advice('Give it one, or leave it out.'),
      );
    }
    if (/step/i.test(name) && number <= 0) {
      refuse(
        `${name} (${number}) is not above zero`,
        advice('Give it a positive size, or leave it out.'),
      );
    }
  }
  if (min > max) refuse(`min (${min}) is above max (${max})`, advice('Swap them, or give both.'));
  const largeStep = Math.max(props.largeStep ?? exactly([step], (one) => one * 10n), step);
  return { min, max, step, largeStep, snap: true };
}

/** The numbers of a value. Throws if it is neither a number nor a pair. */
export function numbersOf(value: SliderValue): readonly number[] {
  const numbers: readonly number[] = Array.isArray(value) ? value : [value as number];
  if (!numbers.every(Number.isFinite) || (Array.isArray(value) && value.length !== 2)) {
    refuse(
      `value (${show(value)}) is no finite number, nor a pair`,
      advice('Write it like 20 or [20, 80].'),
    );
  }
  return numbers;
}

/** What turns a value into its text. Throws if `Intl` refuses the format. */
export function formatterOf({ format }: Props, locale?: string): (value: number) => string {
  if (typeof format === 'function') return (value) => format(tidy(value));
  try {
    const notation = notationFor(locale, format ?? undefined);
    return (value) => notation.format(tidy(value));
  } catch (error) {
    return refuse(
      `format (${JSON.stringify(format)}) is not valid`,
      advice("Write it like { style: 'currency', currency: 'EUR' }."),
      error,
    );
  }
}
