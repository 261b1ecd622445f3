import { controlled, type PropDeclarations } from '@tansy/core';
import { type Child, each, html } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { type Size, SIZES } from '../../shared/base/vocabulary.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { pageList } from './page-list.js';
import { paginationStrings } from './pagination.strings.js';
import { paginationParts as parts } from './pagination.styles.js';

const MAX_SIBLINGS = 10;

/** The props of a {@link Pagination}. */
export interface PaginationProps extends WidgetProps, LocaleProps {
  /** How many pages there are. */
  count: number;
  /** The current page, from 1. Inline, giving it makes the parent its owner. */
  page?: number;
  /** The page that it starts at. */
  defaultPage?: number;
  /** How many pages show on each side of the current one, up to 10. */
  siblings?: number;
  /** Names it for assistive technology. By default `Pages`. */
  label?: string;
  /** The height of its buttons. */
  size?: Size;
  /** Takes it out of use. */
  disabled?: boolean;
}

/** The events of a {@link Pagination}. */
export interface PaginationEvents {
  /** The user chose another page. */
  change: number;
}

const within = (value: number | undefined, min: number, max: number): number =>
  Math.min(Math.max(Math.trunc(value!) || min, min), max);

/** Buttons for the pages of a long list: `Pagination.build().count(20).page(3)`. */
export class Pagination extends Widget<PaginationProps, PaginationEvents> {
  /** @internal It needs no label. */
  static checksLabel = false;
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    count: 'number',
    page: 'number',
    defaultPage: 'number',
    siblings: { kind: 'number', default: 1 },
    label: 'string',
    size: SIZES,
    disabled: 'boolean',
  } as const satisfies PropDeclarations<PaginationProps>;
  static events = ['change'] as const;

  readonly #page = controlled(this, 'page', 'defaultPage', 1);
  readonly #language = new Language(this);

  get #count(): number {
    return within(this.props.count, 1, Number.MAX_SAFE_INTEGER);
  }

  /** The current page. */
  get page(): number {
    return within(this.#page.get(), 1, this.#count);
  }

  #go(to: number): WidgetMsg {
    return act('go', () => {
      if (to === this.page || to < 1 || to > this.#count) return;
      this.#page.set(to);
      this.orders.emit('change', to);
    });
  }

  view(): Child<WidgetMsg> {
    const { siblings, label, size, disabled } = this.props;
    const { page } = this;
    const strings = this.#language.strings('pagination', paginationStrings);
    const button = html.button().type('button').disabled(!!disabled);
    // At the end it is not truly disabled, which would drop the focus.
    const arrow = (name: 'previous' | 'next', to: number, path: string): Child<WidgetMsg> =>
      button
        .part(parts[name])
        .aria('label', strings[name])
        .aria('disabled', to < 1 || to > this.#count || undefined)
        .on('click', () => this.#go(to))
        .add(glyph(path));
    const cell = (number: number): Child<WidgetMsg> => {
      if (number < 0) return html.span().part(parts.gap).aria('hidden', true).add('…');
      const text = number.toLocaleString(this.#language.locale);
      return button
        .part(parts.page)
        .aria('label', strings.page(text))
        .aria('current', number === page ? 'page' : undefined)
        .on('click', () => this.#go(number))
        .add(text);
    };
    const pages = pageList(page, this.#count, within(siblings, 0, MAX_SIBLINGS));
    return html
      .nav()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onRender(holdFocus())
      .aria('label', label ?? strings.label)
      .dataset('size', size)
      .onMount(this.#language.follow)
      .add(
        arrow('previous', page - 1, 'M10 4L6 8l4 4'),
        each(pages, (number) => number, cell),
        arrow('next', page + 1, 'M6 4l4 4l-4 4'),
      );
  }
}
