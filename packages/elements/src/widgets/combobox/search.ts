import type { Orders } from '@tansy/core';
import { warnOfSearch } from '#dev/elements';
import { match, type Matches } from '../../shared/listbox/match.js';
import {
  checkOptions,
  type ListOption,
  NO_OPTIONS,
  type Options,
} from '../../shared/listbox/option.js';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import type { ComboboxProps } from './combobox.props.js';

interface Owner<Value> {
  readonly props: Pick<ComboboxProps<Value>, 'options' | 'load' | 'loadDelay'>;
  readonly orders: Pick<Orders<WidgetMsg>, 'perform'>;
}

/** Finds the options for some text: among those given, or by loading them. */
export class Search<Value> {
  query = '';
  state: 'ready' | 'loading' | 'failed' = 'ready';
  readonly #owner: Owner<Value>;
  readonly #answered: () => void;
  #loaded: Options<Value> = NO_OPTIONS;
  /** The text that the last load ended for, with an answer or without. */
  #settled: string | undefined;
  #request: { cancel(): void } | undefined;
  #last: { all: Options<Value>; query: string; found: Matches<ListOption<Value>> } | undefined;

  /** `answered` runs in the update that takes a load's answer or its failure. */
  constructor(owner: Owner<Value>, answered: () => void) {
    this.#owner = owner;
    this.#answered = answered;
  }

  /** The `options` prop. */
  get given(): Options<Value> {
    return checkOptions('Combobox: options', this.#owner.props.options ?? NO_OPTIONS);
  }

  /** All that there is to choose from now. While it loads, that is the last answer. */
  get all(): Options<Value> {
    return this.#owner.props.load ? this.#loaded : this.given;
  }

  /** What the query finds. */
  get found(): Matches<ListOption<Value>> {
    const { all, query } = this;
    if (this.#last?.all !== all || this.#last.query !== query) {
      const found = match(all, query);
      this.#last = { all, query, found: this.#owner.props.load ? { ...found, items: all } : found };
    }
    return this.#last.found;
  }

  /** Whether it takes a load to tell which options there are for this text. */
  lacks(text: string): boolean {
    return !!this.#owner.props.load && (this.state === 'loading' || this.#settled !== text);
  }

  /** Starts a search, and drops the one before. While the user is `typing`, a load waits for a pause. */
  start(query: string, typing = false): void {
    const { load, loadDelay = 200 } = this.#owner.props;
    this.query = query;
    if (!load) return;
    const end = (state: 'ready' | 'failed', options: Options<Value>): WidgetMsg =>
      act(state, () => {
        this.state = state;
        this.#loaded = options;
        this.#settled = query.trim();
        this.#answered();
      });
    const onError = (error: unknown): WidgetMsg => {
      warnOfSearch(error);
      return end('failed', NO_OPTIONS);
    };
    this.state = 'loading';
    this.#request = this.#owner.orders.perform(
      async (signal) => end('ready', checkOptions('Its answer', await load(query.trim(), signal))),
      { key: 'load', onError, ...(typing && loadDelay ? { debounce: loadDelay } : {}) },
    );
  }

  /** Has the next commit load again. */
  forget(): void {
    this.#settled = undefined;
  }

  /** Drops any load that is under way. */
  stop(): void {
    this.#request?.cancel();
    this.state = 'ready';
  }
}
