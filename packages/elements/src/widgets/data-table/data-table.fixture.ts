import { allByRole } from '@tansy/tools/testing';
import { DataTable } from 'tansy-ui/elements';

/** Rows with numbers in text, an accent and an empty cell. */
export const people = [
  { id: 'a', name: 'Room 10', age: 30 },
  { id: 'b', name: 'Émile', age: null },
  { id: 'c', name: 'Room 9', age: 4 },
  { id: 'd', name: 'Zoe', age: 100 },
];
/** The columns of {@link people}. */
export const columns = [
  { key: 'name', label: 'Name' },
  { key: 'age', label: 'Age' },
];
/** A table of {@link people}. */
export const table = DataTable.build().label('People').rows(people).columns(columns);
/** Numbered rows. */
export const many = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, age: id }));
/** The text of one column, row by row. */
export const texts = (at = 0) =>
  allByRole('row')
    .slice(1)
    .map((row) => row.children[at].textContent);
/** The text of what has the focus. */
export const focused = () => document.activeElement.textContent;
