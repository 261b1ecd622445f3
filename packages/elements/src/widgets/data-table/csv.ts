import { show } from '@tansy/html/internal';
import { plainText } from './cell-text.js';
import { type Column, isEmpty, resolveColumns, type TableColumn } from './column.js';

/** What may stand between the fields of a CSV file. */
export const SEPARATORS = [',', ';', '\t', '|'] as const;

/** How a CSV file is written. */
export interface CsvOptions {
  /** What stands between fields. A comma by default; much of Europe's spreadsheets expect `;`. */
  readonly separator?: (typeof SEPARATORS)[number];
}

// Spreadsheets skip white space before a formula, and some take the full-width signs too.
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}]*[=+\-@＝＋－＠])/u;
// Where a spreadsheet expects another separator, a cell can begin in the middle of our field.
const INNER_FORMULA = /[,;\t\r\n](?=[ "]{0,64}[=+\-@＝＋－＠])/g;

/** ISO 8601 by the user's clock, so that the day is the one in the cell. */
function localIso(date: Date): string {
  const clock = new Date(0);
  // By its fields, since an old zone's offset has seconds that `getTimezoneOffset` leaves out.
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  const text = clock.toISOString();
  if (+date === new Date(date).setHours(0, 0, 0, 0)) return text.split('T')[0]!;
  const ahead = +clock - +date;
  const offset = new Date(Math.abs(ahead)).toISOString().slice(11, 16);
  return ahead ? text.replace('Z', (ahead < 0 ? '-' : '+') + offset) : text;
}

function field(value: unknown, separator: string): string {
  if (isEmpty(value)) return '';
  const raw = plainText(value, localIso);
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) return raw;
  const text =
    (FORMULA.test(raw) ? "'" : '') +
    raw.replace(INNER_FORMULA, (mark) => (mark === ',' && separator === ',' ? mark : `${mark}'`));
  const quoted = /[",;\t\r\n]/.test(text) || text.includes(separator);
  return quoted ? `"${text.replaceAll('"', '""')}"` : text;
}

/** {@link toCsv}, for columns that are already resolved. */
export function csvOf<Row>(
  rows: readonly Row[],
  all: readonly Column<Row>[],
  separator: CsvOptions['separator'] = ',',
): string {
  if (!SEPARATORS.includes(separator)) {
    throw new RangeError(
      `DataTable: ${show(separator)} is no CSV separator. Give a comma, a semicolon, a tab or "|".`,
    );
  }
  const columns = all.filter((column) => column.value);
  const line = (values: unknown[]): string =>
    `${values.map((value) => field(value, separator)).join(separator) || '""'}\r\n`;
  const lines = rows.map((row) => line(columns.map((column) => column.value!(row))));
  return line(columns.map(({ label }) => label)) + lines.join('');
}

/** The values of some rows as CSV. Text that a spreadsheet would run as a formula gets a `'` first. */
export function toCsv<Row>(
  rows: readonly Row[],
  columns: readonly TableColumn<NoInfer<Row>, unknown>[],
): string;
/** The same, with another separator. */
export function toCsv<Row>(
  rows: readonly Row[],
  columns: readonly TableColumn<NoInfer<Row>, unknown>[],
  options: CsvOptions | undefined,
): string;
export function toCsv<Row>(
  rows: readonly Row[],
  columns: readonly TableColumn<NoInfer<Row>, unknown>[],
  options?: CsvOptions,
): string {
  return csvOf(rows, resolveColumns<Row>(columns), options?.separator);
}
