export { DataTable } from './data-table.js';
export type { DataTableEvents, DataTableProps, TableEdit } from './data-table.props.js';
export type { TableColumn } from './column.js';
export type { TableSort } from './sorting.js';
export { type CsvOptions, toCsv } from './csv.js';
