// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { DataTable as Widget } from '../../widgets/data-table/data-table.js';
import type { AnyRow } from '../../widgets/data-table/data-table.props.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link DataTable}. */
export type DataTableProps<Row = AnyRow, Msg = never> = ReactProps<Widget<Row, Msg>, 'columns.cell' | 'empty', never, never>;

/** Rows to sort, select and edit: `DataTable.build<Row>().label('People').rows(…).columns(…)`. */
export const DataTable: <Row = AnyRow, Msg = never>(props: DataTableProps<Row, Msg>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'DataTable', ['columns.cell', 'empty']);
