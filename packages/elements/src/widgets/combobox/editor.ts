import { Dropdown } from '../../shared/listbox/dropdown.js';
import { foldedLabels, match } from '../../shared/listbox/match.js';
import type { ListOption } from '../../shared/listbox/option.js';
import { fold } from '../../shared/base/fold.js';
import { flush } from '@tansy/html/internal';
import { act, type Widget } from '../../shared/base/widget.js';
import type { ComboboxProps } from './combobox.props.js';
import { comboboxStrings } from './combobox.strings.js';
import { comboboxParts } from './combobox.styles.js';
import { Search } from './search.js';
import { Selection } from './selection.js';
import { CREATE, RETRY, suggestions } from './suggestions.js';
import { Waiting } from './waiting.js';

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
  readonly waiting = new Waiting();
  /** What the user has typed and not committed. */
  draft: string | undefined;
  /** The text that the input was last given, by a render or by the user. */
  known = '';
  readonly #owner: Owner<Value>;
  /** Who made the active option so: the user by a key, a search in their sight, or one for filled-in text. */
  #activeBy: 'key' | 'search' | 'autofill' = 'search';

  constructor(owner: Owner<Value>) {
    this.#owner = owner;
    this.dropdown = new Dropdown<Value>(owner, comboboxParts, {
      values: () => this.selection.values,
      pick: (option) => this.pick(option),
      clear: () => {
        this.revert();
        this.selection.clear();
      },
      close: (byEscape) => {
        if (byEscape) this.waiting.end(false);
        // Leaving the field is about to need the answer.
        if (!byEscape && this.unanswered) this.dropdown.open = false;
        else this.close();
      },
      awaits: () => this.waiting.active,
      reset: () => this.selection.held.reset(() => this.forget()),
      submit: () => {
        // Inside another update the message has to wait its turn, and the form must know now.
        this.notice();
        if (this.unanswered) this.waiting.start('leave');
        owner.orders.send(act('commit', () => this.commit()));
        // The form reads the hidden inputs before the next commit.
        flush();
        return this.waiting.outcome;
      },
    });
    this.selection = new Selection(owner, this.dropdown.chosen);
    this.search = new Search(owner, () => this.#answered());
    owner.orders.onDispose(() => this.waiting.end(false));
  }

  get strings(): typeof comboboxStrings {
    return this.dropdown.field.language.strings('combobox', comboboxStrings);
  }

  /** Its own finding, once that should show. */
  get problem(): string {
    return this.waiting.failed ? this.strings.failed : this.dropdown.problem;
  }

  /** The one chosen value, if it takes only one. */
  get single(): Value | undefined {
    return this.#owner.props.multiple ? undefined : this.selection.values[0];
  }

  /** What the input shows. */
  get text(): string {
    const value = this.single;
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
    if (this.#activeBy === 'key') this.#activeBy = 'search';
    list.rest();
    this.#list();
    // Enter must not take an option that was found for other text.
    if (state === 'loading') return list.start();
    const typed = !!query.trim();
    const best = this.#chosenAmong(found.named) ?? found.best;
    list.start(typed ? best?.value : this.draft === undefined ? this.single : undefined);
    if (!list.active && (typed || state === 'failed')) list.toEnd(1);
  }

  /** Of options with one label, that which is the single value already. */
  #chosenAmong(named: readonly ListOption<Value>[] = []): ListOption<Value> | undefined {
    if (this.#owner.props.multiple) return undefined;
    return named.find(({ value, disabled }) => !disabled && this.selection.has(value));
  }

  /** Moves through the list by a key. */
  move(by: number, wrap = false): void {
    this.waiting.end(false);
    this.dropdown.list.move(by, wrap);
    this.#activeBy = 'key';
  }

  /** The option that Tab takes: one that the user moved to, unless they are only browsing for tags. */
  get steered(): ListOption<Value> | undefined {
    const { open, list } = this.dropdown;
    const browsing = this.#owner.props.multiple && !this.search.query;
    const takes = open && this.#activeBy === 'key' && !browsing && list.active?.value !== RETRY;
    return takes ? list.active : undefined;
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
    if (!this.waiting.active) this.search.stop();
  }

  /** Drops the draft, and closes. */
  revert(): void {
    this.draft = undefined;
    this.waiting.end(false);
    this.close();
  }

  /** Drops the draft and the error that shows. */
  forget(): void {
    this.dropdown.flagged = false;
    this.revert();
  }

  type(text: string): void {
    this.draft = this.known = text;
    const input = this.dropdown.main.current;
    const isFocused = input && (input.getRootNode() as Document).activeElement === input;
    this.#activeBy = isFocused ? 'search' : 'autofill';
    this.waiting.end(false);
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
    // A submit that waited for the text may go on with this.
    this.waiting.end(true);
    if (browsing) this.draft = undefined;
    else this.revert();
  }

  /** Takes text that came with no event, as autofill's may, for a draft. */
  notice(): void {
    const input = this.dropdown.main.current as HTMLInputElement | undefined;
    // An input drops line breaks from the text that it is given.
    if (!input || input.value === this.known.replace(/[\r\n]/g, '')) return;
    this.draft = this.known = input.value;
    this.#activeBy = 'autofill';
  }

  /** What the draft does without the help of a load, if it is empty or names an option. */
  get #reading(): (() => void) | 'unclear' | undefined {
    const { selection, single } = this;
    const { list, chosen } = this.dropdown;
    const text = this.draft?.trim();
    if (text === undefined || (this.#owner.props.multiple && !text)) return () => {};
    // Several options may have one label, and the active one is that which the user means.
    const seen = this.#activeBy === 'autofill' ? undefined : list.active;
    const isNamed = seen && typeof seen.value !== 'symbol' && fold(seen.label) === fold(text);
    if (text && isNamed) return () => selection.add(seen);
    if (single !== undefined && text === chosen.labelOf(single)) return () => {};
    if (!text) return () => selection.clear();
    const { named = [], exact } = match(this.search.all, text);
    if (!exact) return undefined;
    if (this.#chosenAmong(named)) return () => {};
    const isClear = !exact.disabled && named.every(({ value }) => chosen.same(value, exact.value));
    return isClear ? () => selection.add(exact) : 'unclear';
  }

  /** Whether only a load can tell what the draft means. */
  get unanswered(): boolean {
    if (typeof this.#reading === 'function') return false;
    return this.search.lacks(this.draft!.trim());
  }

  /** What committing the draft would do, if it is empty, names one option or may be new. */
  get committal(): (() => void) | undefined {
    const reading = this.#reading;
    if (reading) return reading === 'unclear' ? undefined : reading;
    const text = this.draft!.trim();
    return this.#owner.props.create && (() => this.selection.add(this.#created(text)));
  }

  #wait(by: 'enter' | 'leave'): void {
    const { search, draft } = this;
    this.waiting.start(by);
    if (search.state !== 'loading' || search.query !== draft) search.start(draft!);
  }

  /** Has Enter take effect once the options have come. */
  enterLater(): void {
    this.dropdown.open = true;
    this.#wait('enter');
  }

  #answered(): void {
    const { waiting, search } = this;
    // The user has not seen this list, so its first option is no choice of theirs.
    if (waiting.active) this.dropdown.list.rest();
    if (waiting.active && search.state === 'failed') {
      waiting.fail();
      search.forget();
    } else if (waiting.by === 'leave' || (waiting.by === 'enter' && this.committal)) {
      this.commit();
      return this.close();
    } else waiting.end(false);
    this.#suggest();
  }

  /** Turns the draft into a value, or else drops it. If that takes a load, it does so afterwards. */
  commit(): void {
    this.notice();
    if (this.unanswered) return this.#wait('leave');
    this.committal?.();
    this.draft = undefined;
    this.waiting.end(true);
  }
}
