import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import {
  checkDates,
  type DateProps,
  dateProps,
  followRange,
  problemOf,
} from '../../shared/dates/dates.props.js';
import { datesStrings } from '../../shared/dates/dates.strings.js';
import { MonthView } from '../../shared/dates/month-view.js';
import { notationOf } from '../../shared/dates/notation.js';
import { CarriedControl } from '../../shared/control/carried-control.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { calendarParts } from './calendar.styles.js';

/** The props of a Calendar. */
export type CalendarProps = DateProps;

/** The events of a Calendar. */
export interface CalendarEvents {
  /** The user chose another date, or both ends of a range. A reset may give `null`. */
  change: string | null;
}

/** A month on the page, for choosing a date or a range. */
export class Calendar extends Widget<CalendarProps, CalendarEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = calendarParts;
  static props = { ...dateProps } as const satisfies PropDeclarations<CalendarProps>;
  static events = ['change'] as const;

  readonly #control: CarriedControl<string | null> = new CarriedControl<string | null>(
    this,
    calendarParts,
    {
      empty: null,
      isEmpty: (value) => !value,
      entries: () => [this.#checked() ?? ''],
      problem: () => this.#problem(),
      focus: () => this.#month.focus(),
      reset: () => this.#month.rewind(),
    },
  );
  readonly #month: MonthView = new MonthView(
    this,
    calendarParts,
    this.#control.field.language,
    (value) => this.#control.held.change(value),
  );

  /** The ISO date or range, or `null` if there is none. */
  get value(): string | null {
    return this.#control.value || null;
  }

  override propsChanged(previous: CalendarProps): void {
    followRange(this.#control.held, this.props, previous);
  }

  #checked(): string | null {
    return checkDates('Calendar', this.props, this.#control.value);
  }

  #problem(): string {
    const { language } = this.#control.field;
    const words = language.strings('dates', datesStrings);
    return problemOf(this.#checked(), this.props, words, notationOf(language.locale));
  }

  view(): Child<WidgetMsg> {
    this.#checked();
    const { field, problem } = this.#control;
    const month = field
      .describe(html.div(), problem)
      .part(calendarParts.control)
      .id(field.id)
      .role('group')
      .aria('labelledby', field.labelId)
      .add(this.#month.view());
    return this.#control.view(month, true);
  }
}
