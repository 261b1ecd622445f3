/** All that a DataTable shows or announces. */
export const dataTableStrings = {
  selectAll: 'Select all',
  selectRow: (name: string) => `Select ${name}`,
  loading: 'Loading…',
  empty: 'No rows',
  noMatch: 'No rows match',
  rows: (count: number, text: string) => (count === 1 ? `${text} row` : `${text} rows`),
  selected: (_count: number, text: string) => `${text} selected`,
  pages: (table: string) => `Pages of ${table}`,
  download: 'Export CSV',
  sortable: 'Enter sorts',
  editable: 'Enter edits',
  yes: 'Yes',
  no: 'No',
};
