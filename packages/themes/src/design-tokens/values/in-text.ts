import { fail, field, isObject, quote } from '../json.js';
import { standardColor } from './colors.js';
import { colorText } from './read-value.js';

/** A value as it stands in the middle of another's text, in place of its alias. */
export function inText(value: unknown, alias: string, path: readonly string[]): string {
  const isPlain = (each: unknown): each is string | number =>
    typeof each === 'string' || typeof each === 'number';
  if (isPlain(value)) return String(value);
  if (Array.isArray(value) && value.every(isPlain)) return value.join(', ');
  const [amount, unit] = [field(value, 'value'), field(value, 'unit')];
  if (isPlain(amount) && isPlain(unit)) return `${amount}${unit}`;
  if (isObject(value) && ['colorSpace', 'hex', 'r'].some((name) => name in value)) {
    return colorText(standardColor(value), path);
  }
  return fail(
    path,
    `${alias} is ${quote(value)}, which cannot stand in text. Use the alias alone.`,
  );
}
