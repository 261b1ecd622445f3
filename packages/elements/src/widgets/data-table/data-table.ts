import { controlled, type PropsBuilder } from '@tansy/core';
import { fromWriter } from '@tansy/core/internal';
import { type Child, css, html } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { glyph } from '../../shared/icons/glyph.js';
import { Language } from '../../i18n/language.js';
import { Pagination } from '../pagination/index.js';
import { hasContent } from '../../shared/base/has-content.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { perLocale } from './cell-text.js';
import { csvOf, type CsvOptions } from './csv.js';
import {
  type AnyRow,
  type DataTableEvents,
  type DataTableProps,
  dataTableProps,
  type TableEdit,
} from './data-table.props.js';
import { dataTableStrings } from './data-table.strings.js';
import { dataTableParts as parts } from './data-table.styles.js';
import { downloadCsv } from './download.js';
import { GridControl } from './grid-control.js';
import { bodyView, headView, type Scene } from './grid-view.js';
import { RowSelection } from './row-selection.js';
import type { RowKey } from './selection.js';
import { nextSort, type TableSort } from './sorting.js';
import { type Shown, TableData } from './table-data.js';

const counts = /* @__PURE__ */ perLocale((locale) => new Intl.NumberFormat(locale));

type Needed = 'label' | 'rows' | 'columns';

// The intersection keeps this name in errors, which would otherwise list every static member.
type DataTableOf<Row, Msg> = typeof DataTable<Row, Msg> & object;

/** Rows to sort, select and edit: `DataTable.build<Row>().label('People').rows(…).columns(…)`. */
export class DataTable<Row = AnyRow, Msg = never> extends Widget<
  DataTableProps<Row, Msg>,
  DataTableEvents<Row>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = parts;
  static props = dataTableProps;
  static events = ['sort', 'select', 'page', 'edit', 'activate', 'resize'] as const;

  /** Starts a props builder for rows of one type. `Msg` is what its custom cells may send. */
  static override build<Row = AnyRow, Msg = never>(): PropsBuilder<
    DataTableOf<Row, Msg>,
    Msg,
    Needed
  >;
  /** Starts a props builder for a routed child. */
  static override build<Row = AnyRow, Msg = never, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<DataTableOf<Row, Msg>, Msg | Sent<Parent>, Needed, true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #sort = controlled(this, 'sort', 'defaultSort', null);
  readonly #page = controlled(this, 'page', 'defaultPage', 1);
  readonly #selection: RowSelection = new RowSelection(
    controlled(this, 'selection', 'defaultSelection', null),
    (keys) => this.orders.emit('select', keys),
  );
  readonly #language = new Language(this);
  readonly #data = new TableData<Row>();
  readonly #control: GridControl<Row> = new GridControl<Row>(this, {
    shown: () => this.#drawn,
    selection: () => (this.props.selectable ? this.#selection : undefined),
    sortBy: (key) => this.#sortBy(key),
    edited: (row, key, value) => this.orders.emit('edit', { row, key, value } as TableEdit<Row>),
    activated: (row) => this.orders.emit('activate', row),
    resized: (key, width) => this.orders.emit('resize', { key, width }),
  });
  /** What the rows were last chosen by. Another one starts from the top. */
  #query = '';

  get #strings(): typeof dataTableStrings {
    return this.#language.strings('dataTable', dataTableStrings);
  }

  get #shown(): Shown<Row> {
    const state = { sort: this.sort, page: this.#page.get(), locale: this.#language.locale };
    return this.#data.shown(this.props, state, this.#strings);
  }

  /** That, and the cell that is being edited. */
  get #drawn(): Shown<Row> {
    return this.#control.editing.keep(this.#shown);
  }

  /** The order of the rows, or `null` if they are as given. */
  get sort(): TableSort | null {
    return this.#sort.get();
  }

  /** The keys of the selected rows. */
  get selection(): readonly RowKey[] {
    return this.#selection.keys;
  }

  /** The current page. */
  get page(): number {
    return this.#shown.page;
  }

  /** The rows that pass the filter, on all pages and in order, as CSV. */
  toCsv(options?: CsvOptions): string {
    const { matching, columns } = this.#shown;
    return csvOf(
      matching.map((index) => this.props.rows[index]!),
      columns,
      options?.separator ?? this.props.exportSeparator,
    );
  }

  override propsChanged(previous: DataTableProps<Row, Msg>): void {
    const { filter = '', page, total, loading } = this.props;
    // A parent that gives a page together with a filter means that page.
    if (filter !== (previous.filter ?? '') && page === previous.page) {
      this.orders.send(act('filter', () => this.#turnTo(1)));
    } else if (total && !loading && (total !== previous.total || previous.loading)) {
      // The server may no longer have this page, and only the parent can fetch the last one.
      if (this.page < this.#page.get())
        this.orders.send(act('shrink', () => this.#turnTo(this.page)));
    }
  }

  #turnTo(page: number): void {
    if (page === this.#page.get()) return;
    this.#page.set(page);
    this.orders.emit('page', page);
  }

  #sortBy(key: string): void {
    const sort = nextSort(this.sort, key);
    this.#sort.set(sort);
    this.orders.emit('sort', sort);
    this.#turnTo(1);
  }

  #viewGrid(shown: Shown<Row>): Child<WidgetMsg> {
    const { id, label, selectable, loading, maxHeight } = this.props;
    const control = this.#control;
    const { layout, focus, window } = control;
    const { sort } = this;
    const { query } = shown;
    if (query !== this.#query) window.scrollTo(0);
    this.#query = query;
    layout.columns = selectable ? [null, ...shown.columns] : shown.columns;
    focus.track(shown.keys, layout.columns.length);
    const strings = this.#strings;
    const scene: Scene<Row> = {
      shown,
      layout,
      window,
      sort,
      strings,
      locale: this.props.locale,
      active: focus.active,
      edit: control.editing.current,
      selection: selectable ? this.#selection : undefined,
      deps: [shown.columns, shown.rows, selectable, strings, this.#language.locale],
      written: (content) => fromWriter(this, content),
      resized: (key, width) =>
        this.send(act('resize', () => this.orders.emit('resize', { key, width }))),
    };
    const limit = typeof maxHeight === 'number' ? `${maxHeight}px` : maxHeight;
    return html
      .div()
      .part(parts.grid)
      .style(limit ? css().maxBlockSize(limit) : css())
      .attr('style', layout.style())
      .id(id)
      .ref(focus.grid)
      .role('grid')
      .aria('label', label)
      .aria('rowcount', shown.count + 1)
      .aria('multiselectable', selectable || undefined)
      .aria('readonly', !shown.columns.some(({ editor }) => editor) || undefined)
      .aria('busy', loading || undefined)
      .on('keydown', control.onKey)
      .on('mousedown', control.onPress)
      .on('click', control.onClick)
      .on('dblclick', control.onDoubleClick)
      .on('focusin', control.onFocus)
      .onMount(layout.follow)
      .onMount(focus.follow)
      .onMount(control.followTyping)
      .onRender(focus.settle)
      .add(headView(scene), bodyView(scene));
  }

  #viewFooter({ count, page, pages }: Shown<Row>): Child<WidgetMsg> {
    const { label, loading, selectable, pageSize, exportName, locale } = this.props;
    const strings = this.#strings;
    const number = (value: number): string => counts(this.#language.locale).format(value);
    const selected = selectable ? this.#selection.set.size : 0;
    const status = html
      .div()
      .part(parts.status)
      .role('status')
      .add(
        html.span().add(loading ? strings.loading : strings.rows(count, number(count))),
        selected > 0 && [' ', html.span().add(strings.selected(selected, number(selected)))],
      );
    const download = html
      .button()
      .part(parts.download)
      .type('button')
      .on('click', () => downloadCsv(exportName!, this.toCsv()))
      .add(glyph('M8 2.5v8M4.5 7L8 10.5L11.5 7M3 13.5h10'), strings.download);
    const pagination = Pagination.build()
      .label(strings.pages(label))
      .locale(locale)
      .size('small')
      .count(pages)
      .page(page)
      .on('change', (to) => act('page', () => this.#turnTo(to)));
    // A short table needs no count in sight, but a change to it is still announced.
    const quiet = !(selectable || pageSize || exportName || count > 20);
    return html
      .div()
      .part(parts.footer)
      .dataset('quiet', quiet ? '' : undefined)
      .add(status, !!exportName && download, pages > 1 && pagination);
  }

  view(): Child<WidgetMsg> {
    const { loading, empty, filter, size } = this.props;
    const shown = this.#drawn;
    const strings = this.#strings;
    const nothing = hasContent(empty) ? empty : filter?.trim() ? strings.noMatch : strings.empty;
    return html
      .div()
      .part(parts.root)
      .class(this.props.class)
      .dataset('size', size)
      .onMount(this.#language.follow)
      .add(
        this.#viewGrid(shown),
        !!loading && html.div().part(parts.progress),
        !shown.rows.length &&
          html
            .div()
            .part(parts.empty)
            .add(loading ? strings.loading : nothing),
        this.#viewFooter(shown),
      );
  }
}
