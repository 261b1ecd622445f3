import { remembered } from '../base/remembered.js';
import { decimalOf } from './decimal.js';

type Options = Intl.NumberFormatOptions;

const MAX_FRACTION_DIGITS = 20;
const NUMERIC = /^(integer|group|decimal|fraction)$/;
/** Between them, these take every plural form of a name. */
const PLURALS = [0, 1, 2, 3, 5, 6, 11, 20, 21, 100, 1e6, 0.1, 0.5, 1.5, 2.5];

const notations = new Map<string, Notation>();

/** How one locale and format write a number. It never rounds: the text stands for the value. */
export class Notation {
  /** The locale in use. */
  readonly locale: string;
  /** The power of ten between a value and its text: 2 for a percentage. */
  readonly shift: number;
  /** Whether the unit's case matters, as between Mb and MB. */
  readonly caseMatters: boolean;
  readonly #options: Options;
  readonly #usual: Intl.NumberFormat;
  #scientific: Intl.NumberFormat | undefined;
  readonly #texts = new Map<number, string>();
  // What only reading needs is worked out when it is first asked for.
  #decimal: string | undefined;
  #group: string | undefined;
  #digits: string[] | undefined;
  #symbols: string[] | undefined;

  constructor(locale: string | undefined, format: Options | undefined) {
    const given = new Intl.NumberFormat(locale, format).resolvedOptions();
    const significant = given.minimumSignificantDigits;
    this.locale = given.locale;
    this.shift = given.style === 'percent' ? 2 : 0;
    this.caseMatters = /bit|byte/.test(given.unit ?? '');
    this.#options = {
      ...given,
      maximumFractionDigits: Math.max(MAX_FRACTION_DIGITS, given.minimumFractionDigits ?? 0),
      maximumSignificantDigits: significant && 21,
      // Padded and grouped, 1 would be 0,001, which reads as a fraction.
      useGrouping: given.minimumIntegerDigits > 3 ? false : given.useGrouping,
      roundingIncrement: 1,
      roundingPriority: 'auto',
    };
    this.#usual = this.#with({});
  }

  /** Whichever of `.` and `,` starts the decimals. */
  get decimal(): string {
    return (this.#decimal ??= this.#mark('decimal', { numberingSystem: 'latn' }));
  }

  /** The mark between thousands. */
  get group(): string {
    return (this.#group ??= this.#mark('group'));
  }

  /** The locale's digits, from zero to nine. */
  get digits(): string[] {
    if (this.#digits) return this.#digits;
    const { numberingSystem } = this.#options;
    const plain = new Intl.NumberFormat(this.locale, { numberingSystem });
    return (this.#digits = Array.from({ length: 10 }, (_, index) => plain.format(index)));
  }

  #mark(type: string, options?: Options): string {
    const formatter = this.#with({ useGrouping: true, notation: 'standard', ...options });
    return formatter.formatToParts(1234567.891).find((part) => part.type === type)?.value ?? '';
  }

  #with(options: Options, locale = this.locale): Intl.NumberFormat {
    return new Intl.NumberFormat(locale, { ...this.#options, ...options });
  }

  /** The text for a value, with every digit that it has. `group` replaces the mark between thousands. */
  format(value: number, group?: string): string {
    if (group !== undefined) return this.#write(value, group);
    // A render asks for the same few values again, and so do the fields beside it.
    return remembered(this.#texts, value, () => this.#write(value));
  }

  #write(value: number, group?: string): string {
    const fits = Math.abs(value) < 1e21 && -decimalOf(value)[1] - this.shift <= MAX_FRACTION_DIGITS;
    const formatter = fits
      ? this.#usual
      : (this.#scientific ??= this.#with({ notation: 'scientific' }));
    const parts = formatter.formatToParts(value + 0);
    // Arabic has a word for "two metres", and some of WebKit's units lose their number: no digit to edit.
    const { style, numberingSystem } = this.#options;
    if (style !== 'decimal' && !parts.some(({ type }) => type === 'integer')) {
      return notationFor(this.locale, { numberingSystem }).format(value, group);
    }
    const instead: Record<string, string | undefined> = { group, exponentSeparator: 'E' };
    return parts.map((part) => instead[part.type] ?? part.value).join('');
  }

  /** The ways to write its currency, unit or percent sign, in its language and in English. */
  get symbols(): string[] {
    if (this.#symbols) return this.#symbols;
    const { style, minimumFractionDigits } = this.#options;
    const displays: Options[] =
      style === 'currency'
        ? (['symbol', 'narrowSymbol', 'code', 'name'] as const).map((currencyDisplay) => ({
            currencyDisplay,
          }))
        : (['short', 'narrow', 'long'] as const).map((unitDisplay) => ({ unitDisplay }));
    const found = new Set<string>();
    for (const locale of [this.locale, 'en-001']) {
      for (const display of displays) {
        // "1 euro" and "1.00 euros" differ.
        for (const digits of new Set([0, minimumFractionDigits])) {
          const formatter = this.#with(
            {
              ...display,
              minimumFractionDigits: digits,
              notation: 'standard',
              signDisplay: 'auto',
            },
            locale,
          );
          for (const sample of PLURALS) {
            const parts = formatter.formatToParts(sample);
            const text = parts.map(({ type, value }) => (NUMERIC.test(type) ? '\n' : value));
            // With no digits, the word is a quantity and no symbol.
            if (text.includes('\n')) for (const side of text.join('').split('\n')) found.add(side);
          }
        }
      }
    }
    return (this.#symbols = [...found]);
  }
}

/** The notation for a locale and format, shared by all who ask for it. Throws what `Intl` throws. */
export function notationFor(locale?: string, format?: Options): Notation {
  const key = format ? JSON.stringify([locale, format]) : `${locale}`;
  return remembered(notations, key, () => new Notation(locale, format));
}
