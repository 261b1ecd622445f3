import { type Child, html, type Part, ref } from '@tansy/html';
import { glyph } from '../icons/glyph.js';
import type { Language } from '../../i18n/language.js';
import { visuallyHidden } from '../base/hidden.styles.js';
import { act, type WidgetMsg } from '../base/widget.js';
import { calendarOf, type CalendarSystem, gregorian } from './calendars.js';
import { type DateProps, withinLimits } from './dates.props.js';
import { datesStrings } from './dates.strings.js';
import { addDays, today, utc } from './iso.js';
import { addMonths, columnOf, firstWeekday, monthAround, monthGrid } from './month-grid.js';
import type { monthStyles } from './month.styles.js';
import { dateFormat, spokenDates } from './notation.js';

interface Owner {
  readonly props: DateProps;
  readonly value: string | null;
}
type Parts = Record<keyof typeof monthStyles, Part>;

/** How far the list of years reaches either way. */
const YEARS = 100;

/** One month of days to choose from, with the controls that turn to another. */
export class MonthView {
  readonly #owner: Owner;
  readonly #parts: Parts;
  readonly #language: Language;
  readonly #pick: (value: string) => void;
  readonly #grid = ref<HTMLTableElement>();
  /** The day that has the tab stop. Its month is the one shown. */
  #cursor = '';
  /** The value at the last render. */
  #seen: string | null | undefined;
  /** The end of a range that was chosen first, while the other is to come. */
  #anchor: string | undefined;
  #hovered: string | undefined;
  #wantsFocus = false;

  constructor(owner: Owner, parts: Parts, language: Language, pick: (value: string) => void) {
    this.#owner = owner;
    this.#parts = parts;
    this.#language = language;
    this.#pick = pick;
  }

  /** Drops half a range, and turns back to the value at the next render. */
  rewind(): void {
    this.#seen = this.#anchor = undefined;
    this.#cursor = '';
  }

  /** Focuses the day that has the tab stop. */
  focus(): void {
    this.#grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  get #strings(): typeof datesStrings {
    return this.#language.strings('dates', datesStrings);
  }

  get #calendar(): CalendarSystem {
    return calendarOf(this.#language.locale, this.#cursor);
  }

  get #first(): number {
    const { locale } = dateFormat(this.#language.locale, gregorian, {}).resolvedOptions();
    return this.#owner.props.firstWeekday ?? firstWeekday(this.#language.locale ?? locale);
  }

  #writer(options: Intl.DateTimeFormatOptions): (date: string) => string {
    const format = dateFormat(this.#language.locale, this.#calendar, options);
    return (date) => format.format(utc(date));
  }

  #isFree(date: string): boolean {
    const { props } = this.#owner;
    return withinLimits(date, props) === date && !props.blocked?.(date);
  }

  #move(date: string, focus = false): WidgetMsg {
    return act('move', () => {
      this.#cursor = date;
      this.#hovered = undefined;
      this.#wantsFocus = focus;
    });
  }

  #choose(date: string): void {
    const { range, readonly } = this.#owner.props;
    const anchor = this.#anchor;
    this.#wantsFocus = true;
    if (!this.#isFree(date)) return;
    this.#cursor = date;
    if (readonly) return;
    this.#hovered = undefined;
    this.#anchor = range && !anchor ? date : undefined;
    if (!this.#anchor) this.#pick(range ? [anchor, date].sort().join('/') : date);
  }

  #onKey(event: KeyboardEvent, date: string): WidgetMsg | undefined {
    if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return undefined;
    if (event.key === 'Escape' && this.#anchor) {
      event.preventDefault();
      event.stopPropagation();
      return act('cancel', () => (this.#anchor = undefined));
    }
    const right = getComputedStyle(this.#grid.current!).direction === 'rtl' ? -1 : 1;
    const column = columnOf(date, this.#first);
    const days = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowDown: 7,
      ArrowUp: -7,
      Home: -column,
      End: 6 - column,
    }[event.key];
    const months = { PageUp: -1, PageDown: 1 }[event.key];
    if (days === undefined && !months) return undefined;
    event.preventDefault();
    event.stopPropagation();
    const calendar = this.#calendar;
    const to = months
      ? addMonths(date, months * (event.shiftKey ? calendar.months : 1), calendar)
      : addDays(date, days!);
    return this.#move(to, true);
  }

  #viewTurn(name: 'previous' | 'next', by: number, path: string): Child<WidgetMsg> {
    const to = withinLimits(addMonths(this.#cursor, by, this.#calendar), this.#owner.props);
    const [first, last] = monthAround(this.#cursor, this.#calendar);
    const atLimit = to >= first && to <= last;
    return html
      .button()
      .part(this.#parts[name])
      .type('button')
      .disabled(!!this.#owner.props.disabled)
      .aria('label', this.#strings[name])
      .aria('disabled', atLimit || undefined)
      .on('click', () => (atLimit ? undefined : this.#move(to)))
      .add(glyph(path));
  }

  #viewList(name: 'month' | 'year'): Child<WidgetMsg> {
    const { props } = this.#owner;
    const calendar = this.#calendar;
    const { months } = calendar;
    const [year, month] = calendar.fieldsOf(this.#cursor);
    const isYear = name === 'year';
    const [current, reach, last] = isYear ? [year, YEARS, 9999] : [month, months, months];
    const write = this.#writer(isYear ? { year: 'numeric' } : { month: 'long' });
    const step = (to: number): string =>
      addMonths(this.#cursor, (to - current) * (isYear ? months : 1), calendar);
    const options = [];
    for (let at = Math.max(1, current - reach); at <= Math.min(last, current + reach); at++) {
      const date = isYear ? calendar.dateOf(at, 1, 1) : calendar.dateOf(year, at, 1);
      const end = isYear ? calendar.dateOf(at + 1, 1, 0) : calendar.dateOf(year, at + 1, 0);
      const nearest = withinLimits(date, props);
      if (nearest < date || nearest > end) continue;
      options.push(
        html
          .option()
          .key(at)
          .attr('value', String(at))
          .selected(at === current)
          .add(write(date)),
      );
    }
    return (
      html
        .select()
        .part(this.#parts[name])
        // It holds no value, so it belongs to no form, and no reset moves it.
        .attr('form', '')
        .disabled(!!props.disabled)
        .aria('label', this.#strings[name])
        .on('input', (event) => void event.stopPropagation())
        .on('change', (event) => {
          event.stopPropagation();
          return this.#move(step(Number(event.currentTarget.value)));
        })
        .onRender((list) => void (list.value = String(current)))
        .add(options)
    );
  }

  #viewGrid(heading: string): Child<WidgetMsg> {
    const { props, value } = this.#owner;
    const parts = this.#parts;
    const anchor = this.#anchor;
    const chosen = anchor ? [anchor] : (value?.split('/') ?? []);
    const span = anchor ? [anchor, this.#hovered ?? this.#cursor].sort() : chosen;
    const full = this.#writer({ dateStyle: 'full' });
    const calendar = this.#calendar;
    const [from, to] = monthAround(this.#cursor, calendar);
    const figures = dateFormat(this.#language.locale, calendar, { day: 'numeric' });
    const now = today();
    const flag = (on: unknown) => (on ? '' : undefined);
    const viewDay = (date: string | null): Child<WidgetMsg> => {
      if (!date) return html.td();
      const within = date >= span[0]! && date <= span.at(-1)!;
      const day = html
        .button()
        .part(parts.day)
        .type('button')
        .disabled(!!props.disabled)
        .tabindex(date === this.#cursor ? 0 : -1)
        .aria('label', full(date))
        .aria('current', date === now ? 'date' : undefined)
        .aria('disabled', !this.#isFree(date) || undefined)
        .dataset('date', date)
        .dataset('chosen', flag(chosen.includes(date)))
        .dataset('outside', flag(date < from || date > to))
        .on('click', () => act('choose', () => this.#choose(date)))
        .on('keydown', (event) => this.#onKey(event, date))
        .on('pointermove', () =>
          anchor && this.#hovered !== date ? act('hover', () => (this.#hovered = date)) : undefined,
        )
        .add(figures.formatToParts(utc(date)).find(({ type }) => type === 'day')?.value);
      return html
        .td()
        .part(parts.cell)
        .aria('selected', anchor ? date === anchor : within)
        .dataset('within', flag(props.range && within))
        .dataset('start', flag(date === span[0]))
        .dataset('end', flag(date === span.at(-1)))
        .add(day);
    };
    const first = this.#first;
    const week = monthGrid('2001-01-01', first)[0] as string[];
    const short = this.#writer({ weekday: 'short' });
    const fits = week.every((date) => short(date).length <= 4);
    const brief = fits ? short : this.#writer({ weekday: 'narrow' });
    const long = this.#writer({ weekday: 'long' });
    const names = week.map((date) =>
      html.th().part(parts.weekday).attr('scope', 'col').attr('abbr', long(date)).add(brief(date)),
    );
    const rows = monthGrid(this.#cursor, first, calendar).map((days) =>
      html.tr().add(days.map(viewDay)),
    );
    return html
      .table()
      .part(parts.grid)
      .ref(this.#grid)
      .role('grid')
      .aria('label', heading)
      .aria('readonly', props.readonly || undefined)
      .aria('multiselectable', props.range || undefined)
      .onRender(() => {
        if (this.#wantsFocus) this.focus();
        this.#wantsFocus = false;
      })
      .add(html.thead().add(html.tr().add(names)), html.tbody().add(rows));
  }

  view(): Child<WidgetMsg> {
    const { props, value } = this.#owner;
    if (value !== this.#seen) {
      const dates = value?.split('/') ?? [];
      if (!dates.includes(this.#cursor)) this.#cursor = dates[0] ?? (this.#cursor || today());
      this.#anchor = undefined;
    }
    this.#seen = value;
    if (!props.range || props.readonly) this.#anchor = undefined;
    this.#cursor = withinLimits(this.#cursor, props);
    const heading = this.#writer({ year: 'numeric', month: 'long' })(this.#cursor);
    const started =
      this.#anchor && this.#strings.started(spokenDates(this.#anchor, this.#language.locale));
    const live = html.div().style(visuallyHidden).aria('live', 'polite');
    const header = html
      .div()
      .part(this.#parts.header)
      .add(
        this.#viewTurn('previous', -1, 'M10 3.5L5.5 8l4.5 4.5'),
        this.#viewList('month'),
        this.#viewList('year'),
        this.#viewTurn('next', 1, 'M6 3.5L10.5 8L6 12.5'),
      );
    return [header, this.#viewGrid(heading), live.add(heading), live.add(started)];
  }
}
