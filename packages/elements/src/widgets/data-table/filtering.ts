import { tidy } from '../../shared/numbers/tidy.js';
import { fold } from '../../shared/base/fold.js';
import type { CellText } from './cell-text.js';
import type { Column } from './column.js';

/** All of a row that a filter looks in. A number is there both as it shows and as it is typed. */
export function searchText<Row>(row: Row, columns: readonly Column<Row>[], text: CellText): string {
  let all = '';
  for (const column of columns) {
    if (column.filterable === false) continue;
    const value = column.value?.(row);
    all += `${text(column, row)}\n${typeof value === 'number' ? tidy(value) : ''}\n`;
  }
  return fold(all);
}

/** A test of a {@link searchText}: it has every word of `filter`, whatever the case and accents. */
export function matcher(filter: string): (text: string) => boolean {
  const words = [...new Set(fold(filter).split(/\s+/))];
  return (text) => words.every((word) => text.includes(word));
}
