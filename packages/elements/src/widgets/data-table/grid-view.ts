import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { checkMark } from '../../shared/toggles/checkbox-look.js';
import { glyph } from '../../shared/icons/glyph.js';
import { eachRow } from '../../shared/base/each-row.js';
import type { WidgetMsg } from '../../shared/base/widget.js';
import type { RowWindow } from '../../shared/windowing/row-window.js';
import type { CellEdit } from './cell-edit.js';
import { type ColumnLayout, pinStyle } from './column-layout.js';
import type { Column } from './column.js';
import type { dataTableStrings } from './data-table.strings.js';
import { dataTableParts as parts } from './data-table.styles.js';
import type { Cell } from './grid-keys.js';
import type { RowSelection } from './row-selection.js';
import type { TableSort } from './sorting.js';
import type { Shown } from './table-data.js';

type Box = HtmlBuilder<'div'>;

/** All that the header and the rows are drawn from. */
export interface Scene<Row> {
  readonly shown: Shown<Row>;
  readonly layout: ColumnLayout<Row>;
  readonly window: RowWindow;
  readonly active: Cell;
  readonly sort: TableSort | null;
  readonly selection: RowSelection | undefined;
  readonly edit: CellEdit<Row> | undefined;
  /** The table's `locale` prop, which its editors follow. */
  readonly locale: string | undefined;
  readonly strings: typeof dataTableStrings;
  /** Whatever else should draw every row again when it changes. */
  readonly deps: readonly unknown[];
  /** Sends the messages of a column's content to the parent. */
  written(content: Child<unknown>): Child;
  resized(key: string, width: number): void;
}

/** Whether the user can sort by a column. */
export function isSortable<Row>(column: Column<Row>): boolean {
  return column.sortable !== false && !!(column.sortBy ?? column.value);
}

/** For each column, a box with its alignment and pinning. */
function boxes<Row>({ layout, shown }: Scene<Row>): Box[] {
  const sample = shown.rows.slice(0, 20);
  return layout.columns.map((column, at) => {
    const side = layout.sideOf(at);
    const numeric = sample.some((row) => typeof column?.value?.(row) === 'number');
    const box = html
      .div()
      .dataset(
        'align',
        column ? (column.align ?? (numeric && !column.cell ? 'end' : undefined)) : 'check',
      );
    if (!side) return box;
    const isEdge = layout.sideOf(side === 'start' ? at + 1 : at - 1) !== side;
    return box
      .dataset('pinned', side)
      .dataset('edge', isEdge ? '' : undefined)
      .style(pinStyle(side, at));
  });
}

function stop(box: Box, row: number, column: number, active: Cell): Box {
  return box
    .dataset('column', String(column))
    .tabindex(active.row === row && active.column === column ? 0 : -1);
}

function checkbox(box: Box, label: string, checked: boolean | 'mixed'): Box {
  return box
    .part(parts.check)
    .role('checkbox')
    .aria('label', label)
    .attr('aria-checked', String(checked))
    .add(checkMark(checked).part(parts.mark));
}

/** The row of column headers. */
export function headView<Row>(scene: Scene<Row>): Child<WidgetMsg> {
  const { layout, active, sort, selection, shown, strings } = scene;
  const cells = boxes(scene).map((box, at) => {
    const column = layout.columns[at];
    const header = box.part(parts.header).role('columnheader');
    if (!column) {
      return header.add(
        checkbox(
          stop(html.div(), -1, at, active),
          strings.selectAll,
          selection!.covers(shown.keys),
        ),
      );
    }
    const sortable = isSortable(column);
    const handle = html
      .span()
      .part(parts.resizer)
      .aria('hidden', true)
      .on('pointerdown', (event) =>
        layout.drag(event, column.id, (width) => scene.resized(column.id, width)),
      )
      .on('click', (event) => event.stopPropagation());
    return stop(header, -1, at, active)
      .aria('sort', sort?.key === column.id ? sort.direction : undefined)
      .aria('description', sortable ? strings.sortable : undefined)
      .dataset('sortable', sortable ? '' : undefined)
      .add(
        html
          .span()
          .part(column.labelHidden ? parts.hiddenLabel : parts.text)
          .add(column.label),
        sortable && html.span().part(parts.arrow).add(glyph('M8 13V3M4 7l4-4l4 4')),
        column.resizable !== false && handle,
      );
  });
  const row = html
    .div()
    .part(parts.headRow)
    .role('row')
    .aria('rowindex', 1)
    .dataset('position', '-1');
  return html.div().part(parts.head).role('rowgroup').add(row.add(cells));
}

/** The rows that are in view. */
export function bodyView<Row>(scene: Scene<Row>): Child<WidgetMsg> {
  const { shown, layout, window, active, selection, edit, strings } = scene;
  const blanks = boxes(scene).map((box, at) =>
    box
      .key(layout.columns[at]?.id ?? null)
      .part(parts.cell)
      .role('gridcell'),
  );
  const editable = shown.columns.some((column) => column.editor);
  const named = shown.columns.find((column) => column.value);
  const cellView = (position: number, at: number, selected: boolean, editing: boolean): Child => {
    const row = shown.rows[position]!;
    const column = layout.columns[at];
    if (!column) {
      const name = (named && shown.text(named, row)) || String(shown.offset + position + 1);
      return blanks[at]!.add(
        checkbox(stop(html.div(), position, at, active), strings.selectRow(name), selected),
      );
    }
    const cell = stop(blanks[at]!, position, at, active)
      .aria('readonly', (editable && !column.editor) || undefined)
      .aria('description', column.editor ? strings.editable : undefined)
      .dataset('editable', column.editor ? '' : undefined);
    if (editing && edit!.column.id === column.id) {
      return cell
        .dataset('editing', '')
        .add(
          html
            .div()
            .part(parts.editor)
            .key('editor')
            .lang(scene.locale)
            .add(scene.written(edit!.view())),
        );
    }
    return cell.add(
      column.cell
        ? scene.written(column.cell(row))
        : html.span().part(parts.text).add(shown.text(column, row)),
    );
  };
  const rowAt = (position: number) => {
    const key = shown.keys[position]!;
    const selected = !!selection?.set.has(key);
    const editing = edit?.key === key && edit;
    const stopAt = active.row === position && active.column;
    const rest = [shown.rows[position], shown.offset, stopAt, ...scene.deps];
    return [key, position, selected, editing, ...rest] as const;
  };
  const rowView = ([, position, selected, editing]: ReturnType<typeof rowAt>): Child =>
    window
      .row(html.div(), position)
      .part(parts.row)
      .role('row')
      .dataset('position', String(position))
      .aria('rowindex', shown.offset + position + 2)
      .aria('selected', selection && selected)
      // Not as a list of their own, so that they are cloned with the row.
      .add(...layout.columns.map((_, at) => cellView(position, at, selected, !!editing)));
  window.resize(shown.rows.length);
  const drawn = window.indexes(active.row, edit && shown.keys.indexOf(edit.key));
  const rows = eachRow(drawn.map(rowAt), rowView);
  return window.content().part(parts.body).role('rowgroup').add(rows);
}
