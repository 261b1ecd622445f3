import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { memoRows } from '../base/memo-rows.js';
import { foldAll } from '../base/fold.js';
import type { Typeahead, TypedKey } from './typeahead.js';
import { uniqueId } from '../base/unique-id.js';
import type { WidgetMsg } from '../base/widget.js';
import { type RowAlign, RowWindow } from '../windowing/row-window.js';
import { glyph } from './glyphs.js';
import { type ListOption, NO_OPTIONS, type Options } from './option.js';
import type { optionListStyles } from './option-list.styles.js';
import { enabledFrom, groupBy, rowsOf, type Section } from './rows.js';

type Parts = Record<keyof typeof optionListStyles, Part>;

/** How many rows each key moves by. */
export const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};

/** Keeps a press from taking the focus. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** How an {@link OptionList} draws its options, and what a press on one does. */
export interface OptionViews<Value> {
  /** Whether several can be chosen. Otherwise the active option is the selected one, to a screen reader. */
  readonly multiple?: boolean;
  /** Whether it is chosen, and so has a tick. */
  selected(option: ListOption<Value>): boolean;
  content(option: ListOption<Value>): Child;
  /** All that `content` shows. Without it `content` runs at each render, as a user's view may read anything. */
  watch?(option: ListOption<Value>): unknown[];
  pick(option: ListOption<Value>): WidgetMsg;
}

type Row<Value> = [
  index: number,
  section: Section,
  option?: ListOption<Value>,
  disabled?: boolean | undefined,
  chosen?: boolean,
  active?: boolean,
  selected?: boolean,
  ...content: unknown[],
];

/** A listbox of any length, with one active option. The focus stays on the control that owns it. */
export class OptionList<Value> {
  /** The id of the listbox. */
  readonly id = uniqueId();
  readonly window: RowWindow;
  readonly #parts: Parts;
  readonly #keyOf: (value: Value) => unknown;
  #options: Options<Value> = NO_OPTIONS;
  #layout = rowsOf(this.#options);
  #labels: string[] | undefined;
  #active = -1;
  /** The latest, for the handlers of rows that have not run since. */
  #views!: OptionViews<Value>;

  /** `keyOf` says which option is which, when a new list comes. */
  constructor(owner: object, parts: Parts, keyOf: (value: Value) => unknown) {
    this.window = new RowWindow(owner);
    this.#parts = parts;
    this.#keyOf = keyOf;
  }

  get active(): ListOption<Value> | undefined {
    return this.#layout.rows[this.#active];
  }

  /** For the control's `aria-activedescendant`. */
  get activeId(): string | undefined {
    return this.active && `${this.id}-${this.#active}`;
  }

  /** Lists these options. The active one stays so, if it is among them. Says whether they fill an empty list. */
  show(options: Options<Value>): boolean {
    if (options === this.#options) return false;
    const { active } = this;
    const fills = !this.#options.length && options.length > 0;
    this.#options = options;
    this.#layout = rowsOf(options);
    this.#labels = undefined;
    this.window.resize(this.#layout.rows.length);
    this.#active = active ? this.#indexOf(active.value) : -1;
    return fills;
  }

  #indexOf(value: Value): number {
    const { rows } = this.#layout;
    // Mostly it is the very same value, which spares working out every key.
    let index = rows.findIndex((row) => row?.value === value);
    if (index < 0) {
      const key = this.#keyOf(value);
      index = rows.findIndex((row) => row && Object.is(this.#keyOf(row.value), key));
    }
    return rows[index]?.disabled ? -1 : index;
  }

  #activate(index: number, align?: RowAlign): void {
    this.#active = index;
    if (index < 0) return;
    // The heading above the first option comes into view with it.
    this.window.scrollTo(index === 1 && !this.#layout.rows[0] ? 0 : index, align);
  }

  /** Starts at the option with this value, or else at the top with none active. */
  start(value?: Value | null): void {
    this.window.scrollTo(0);
    this.#activate(value == null ? -1 : this.#indexOf(value), 'center');
  }

  /** Leaves no option active. */
  rest(): void {
    this.#active = -1;
  }

  /** Goes to the first enabled option, or with -1 to the last. */
  toEnd(step: number): void {
    const layout = this.#layout;
    this.#activate(enabledFrom(layout, step > 0 ? 0 : layout.rows.length - 1, step));
  }

  /** Goes down or up by some rows, past those that cannot be chosen. At an end it stops, or wraps. */
  move(by: number, wrap = false): void {
    const step = Math.sign(by);
    const index = this.active ? enabledFrom(this.#layout, this.#active + by, step) : -1;
    if (index >= 0) this.#activate(index);
    else this.toEnd(wrap || !this.active ? step : -step);
  }

  /** What typeahead searches: a folded label for each row that can be chosen. */
  labels(): readonly string[] {
    const { rows } = this.#layout;
    return (this.#labels ??= foldAll(rows.map((row) => (row && !row.disabled ? row.label : ''))));
  }

  /** Goes to the option that the keys typed so far lead to. */
  seek(typeahead: Typeahead, key: TypedKey): void {
    const index = typeahead.find(key, this.labels(), this.#active);
    if (index >= 0) this.#activate(index);
  }

  /** All that a row shows. A heading has no option. */
  #rowAt(index: number, section: Section): Row<Value> {
    const views = this.#views;
    const option = this.#layout.rows[index];
    if (!option) return [index, section];
    const chosen = views.selected(option);
    const active = index === this.#active;
    const selected = views.multiple || !this.active ? chosen : active;
    const content = views.watch?.(option) ?? [views.content(option)];
    return [index, section, option, option.disabled, chosen, active, selected, ...content];
  }

  #viewRow([
    index,
    section,
    option,
    disabled,
    chosen,
    active,
    selected,
    content,
  ]: Row<Value>): Child<WidgetMsg> {
    const parts = this.#parts;
    const views = this.#views;
    const row = this.window.row(html.div(), index);
    // The group has the name, since its heading may be out of view.
    if (!option) return row.part(parts.heading).aria('hidden', true).add(section.heading);
    return row
      .part(parts.option)
      .id(`${this.id}-${index}`)
      .role('option')
      .aria('selected', selected)
      .dataset('chosen', chosen ? '' : undefined)
      .aria('disabled', disabled || undefined)
      .aria('setsize', section.size)
      .aria('posinset', index - section.start + 1)
      .dataset('active', active ? '' : undefined)
      .on('click', () => (option.disabled ? undefined : this.#views.pick(option)))
      .add(
        html
          .div()
          .part(parts.optionContent)
          .add(views.watch ? views.content(option) : (content as Child)),
        chosen && glyph('check').part(parts.check),
      );
  }

  /** Draws the rows that are in view into `listbox`, which has the list's name. */
  view(listbox: HtmlBuilder<'div'>, views: OptionViews<Value>): Child<WidgetMsg> {
    const { sections } = this.#layout;
    this.#views = views;
    const drawn = groupBy(this.window.indexes(this.#active), (index) =>
      sections.find(({ start, size }) => index < start + size)!,
    );
    const viewSection = ([section, indexes]: [Section, number[]]): Child<WidgetMsg> =>
      html
        .div()
        .key(section.heading ?? '')
        .role(section.heading ? 'group' : 'none')
        .aria('label', section.heading)
        .add(
          memoRows(
            indexes.map((index) => this.#rowAt(index, section)),
            (row) => this.#viewRow(row),
          ),
        );
    return listbox
      .part(this.#parts.listbox)
      .id(this.id)
      .role('listbox')
      .tabindex(-1)
      .add(this.window.content().add([...drawn].map(viewSection)));
  }
}
