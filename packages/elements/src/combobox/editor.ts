import { Dropdown } from '../options/dropdown.js';
import { foldedLabels, match } from '../options/match.js';
import type { ListOption } from '../options/option.js';
import { flush } from '@tansy/html/internal';
import { act, type Widget } from '../widget/widget.js';
import type { ComboboxProps } from './combobox.props.js';
import { comboboxStrings } from './combobox.strings.js';
import { comboboxParts } from './combobox.styles.js';
import { Search } from './search.js';
import { Selection } from './selection.js';
import { CREATE, RETRY, suggestions } from './suggestions.js';

/** A Combobox, as its editor sees it. */
export type Owner<Value> = Pick<
  Widget<Omit<ComboboxProps<Value, boolean>, 'bind'>, { change: unknown }>,
  'props' | 'orders'
>;

/** What typing, opening, picking and committing do to a Combobox. Call its methods in an update. */
export class Editor<Value> {
  readonly dropdown: Dropdown<Value>;
  readonly selection: Selection<Value>;
  readonly search: Search<Value>;
  /** What the user has typed and not committed. */
  draft: string | undefined;
  /** The text that the input was last given, by a render or by the user. */
  known = '';
  readonly #owner: Owner<Value>;

  constructor(owner: Owner<Value>) {
    this.#owner = owner;
    this.dropdown = new Dropdown<Value>(owner, comboboxParts, {
      values: () => this.selection.values,
      pick: (option) => this.pick(option),
      clear: () => {
        this.revert();
        this.selection.clear();
      },
      close: () => this.close(),
      reset: () => this.selection.held.reset(() => this.forget()),
      submit: () => {
        owner.orders.send(act('commit', () => this.commit()));
        // The form reads the hidden inputs before the next commit.
        flush();
      },
    });
    this.selection = new Selection(owner, this.dropdown.chosen);
    this.search = new Search(owner, () => this.#suggest());
  }

  get strings(): typeof comboboxStrings {
    return this.dropdown.field.language.strings('combobox', comboboxStrings);
  }

  /** The one chosen value, if it takes only one. */
  get #single(): Value | undefined {
    return this.#owner.props.multiple ? undefined : this.selection.values[0];
  }

  /** What the input shows. */
  get text(): string {
    const value = this.#single;
    return this.draft ?? (value === undefined ? '' : this.dropdown.chosen.labelOf(value));
  }

  #list(): boolean {
    const rows = suggestions(this.search, !!this.#owner.props.create, this.strings);
    return this.dropdown.list.show(rows);
  }

  /** Brings the list up to date with options that have come since the search. */
  refresh(): void {
    if (this.#list()) this.#suggest();
  }

  /** Lists what was found, with the likeliest option active. */
  #suggest(): void {
    const { list } = this.dropdown;
    const { state, query, found } = this.search;
    list.rest();
    this.#list();
    // Enter must not take an option that was found for other text.
    if (state === 'loading') return list.start();
    const typed = !!query.trim();
    list.start(typed ? found.best?.value : this.draft === undefined ? this.#single : undefined);
    if (!list.active && (typed || state === 'failed')) list.toEnd(1);
  }

  #find(query: string, typing = false): void {
    this.selection.news = undefined;
    this.search.start(query, typing);
    this.dropdown.open = true;
    this.#suggest();
  }

  /** Does the work that a first search would otherwise start with. */
  prepare(): void {
    foldedLabels(this.search.all);
    if (!this.dropdown.open) this.dropdown.list.show(this.search.all);
  }

  open(): void {
    if (!this.dropdown.open) this.#find(this.draft ?? '');
  }

  close(): void {
    this.dropdown.open = false;
    this.search.stop();
  }

  /** Drops the draft, and closes. */
  revert(): void {
    this.draft = undefined;
    this.close();
  }

  /** Drops the draft and the error that shows. */
  forget(): void {
    this.dropdown.flagged = false;
    this.revert();
  }

  type(text: string): void {
    this.draft = this.known = text;
    this.#find(text, true);
  }

  #created(text: string): ListOption<Value> {
    return { value: this.#owner.props.create!(text), label: text };
  }

  pick(row: ListOption<Value>): void {
    const { selection, search } = this;
    if (row.value === RETRY) return this.#find(search.query);
    const option = row.value === CREATE ? this.#created(search.query.trim()) : row;
    const { multiple } = this.#owner.props;
    // Typing the name of a tag asks for it, so only a pick from the whole list takes one away.
    const browsing = multiple && !search.query;
    if (browsing && selection.has(option.value)) selection.remove(option.value);
    else selection.add(option);
    if (browsing) this.draft = undefined;
    else this.revert();
  }

  /** Takes text that came with no event, as autofill's may, for a draft. */
  notice(): void {
    const input = this.dropdown.main.current as HTMLInputElement | undefined;
    // An input drops line breaks from the text that it is given.
    if (!input || input.value === this.known.replace(/[\r\n]/g, '')) return;
    this.draft = this.known = input.value;
  }

  /** What committing the draft would do, if it is empty, names an option or may be new. */
  get committal(): (() => void) | undefined {
    const { multiple, create } = this.#owner.props;
    const { selection } = this;
    const text = this.draft?.trim();
    const single = this.#single;
    const isSame = single !== undefined && text === this.dropdown.chosen.labelOf(single);
    if (text === undefined || isSame || (multiple && !text)) return () => {};
    if (!text) return () => selection.clear();
    const { exact } = match(this.search.all, text);
    if (exact) return exact.disabled ? undefined : () => selection.add(exact);
    return create && (() => selection.add(this.#created(text)));
  }

  /** Turns the draft into a value, or else drops it. */
  commit(): void {
    this.notice();
    this.committal?.();
    this.draft = undefined;
  }
}
