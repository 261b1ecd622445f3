import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { flush } from '@tansy/html/internal';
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
import { carrier } from '../../shared/control/carrier.js';
import { FieldValue } from '../../shared/control/field-value.js';
import { fieldStrings } from '../../shared/control/field.strings.js';
import type { FormHooks } from '../../shared/control/form.js';
import { FieldFrame } from '../../shared/control/frame.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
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

  readonly #value = new FieldValue<string | null>(this, null);
  readonly #field = new FieldFrame(this, calendarParts);
  readonly #month: MonthView = new MonthView(this, calendarParts, this.#field.language, (value) =>
    this.#value.change(value),
  );
  /** Whether its form has found it empty. */
  #flagged = false;

  readonly #form: FormHooks = {
    reset: () =>
      this.#value.reset(() => {
        this.#flagged = false;
        this.#month.rewind();
      }),
    submit: () => flush(),
  };

  /** The ISO date or range, or `null` if there is none. */
  get value(): string | null {
    return this.#value.get() || null;
  }

  override propsChanged(previous: CalendarProps): void {
    followRange(this.#value, this.props, previous);
  }

  #problem(value: string | null): string {
    const { props } = this;
    const { language } = this.#field;
    if (props.required && !value) return language.strings('field', fieldStrings).required;
    const words = language.strings('dates', datesStrings);
    return problemOf(value, props, words, notationOf(language.locale));
  }

  view(): Child<WidgetMsg> {
    const field = this.#field;
    const current = (): string | null => checkDates('Calendar', this.props, this.#value.get());
    const value = current();
    const shown = value || this.#flagged ? this.#problem(value) : '';
    const control = field
      .describe(html.div(), shown)
      .part(calendarParts.control)
      .id(field.id)
      .role('group')
      .aria('labelledby', field.labelId)
      .add(this.#month.view());
    const carried = carrier({
      name: field.name,
      values: () => [current() ?? ''],
      problem: () => this.#problem(current()),
      owner: this,
      hooks: this.#form,
      invalid: () => this.send(act('flag', () => (this.#flagged = true))),
      focus: () => this.#month.focus(),
    });
    return field.frame<WidgetMsg>([control, carried], shown, true);
  }
}
