import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder, ref } from '@tansy/html';
import { flush } from '@tansy/html/internal';
import {
  checkDates,
  type DateProps,
  dateProps,
  followRange,
  problemOf,
} from '../../shared/dates/dates.props.js';
import { dateFormatStrings, datesStrings } from '../../shared/dates/dates.strings.js';
import { MonthView } from '../../shared/dates/month-view.js';
import type { DraftProps } from '../../shared/control/field.props.js';
import { arrange, formatDates, notationOf, spokenDates } from '../../shared/dates/notation.js';
import { readDates } from '../../shared/dates/read-dates.js';
import { withHidden } from '../../shared/control/draft-input.js';
import { FieldValue } from '../../shared/control/field-value.js';
import { fieldStrings } from '../../shared/control/field.strings.js';
import { type FormHooks, joinForm } from '../../shared/control/form.js';
import { FieldFrame } from '../../shared/control/frame.js';
import { glyph } from '../../shared/icons/glyph.js';
import { leftToInputMethod } from '../../shared/base/key-events.js';
import { loopTab } from '../../shared/focus/loop-tab.js';
import { watchFocus } from '../../shared/focus/watch-focus.js';
import { openPopup } from '../../shared/overlay/popup.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { datePickerParts } from './date-picker.styles.js';

/** The props of a DatePicker. */
export interface DatePickerProps extends DateProps, DraftProps {
  /** Shown while it is empty. By default the locale's pattern, such as `mm/dd/yyyy`. */
  placeholder?: string;
  /** What the browser may fill it with, such as `bday`. Nothing by default. */
  autocomplete?: string;
}

/** The events of a DatePicker. */
export interface DatePickerEvents {
  /** The user committed another date or range, or emptied the field. */
  change: string | null;
}

/** A field for a date or a range, which can be typed, pasted or picked from a month. */
export class DatePicker extends Widget<DatePickerProps, DatePickerEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = datePickerParts;
  static props = {
    ...dateProps,
    resetKey: 'auto',
    placeholder: 'string',
    autocomplete: 'string',
  } as const satisfies PropDeclarations<DatePickerProps>;
  static events = ['change'] as const;

  readonly #value = new FieldValue<string | null>(this, null);
  readonly #field = new FieldFrame(this, datePickerParts);
  readonly #month: MonthView = new MonthView(
    this,
    datePickerParts,
    this.#field.language,
    (value) => {
      this.#open = false;
      this.#set(value);
    },
  );
  readonly #input = ref<HTMLInputElement>();
  readonly #hidden = ref<HTMLInputElement>();
  readonly #trigger = ref<HTMLButtonElement>();
  #open = false;
  /** Text that is not committed, and the locale in which it was typed. */
  #draft: { text: string; locale: string | undefined } | undefined;
  /** Whether the draft's problem shows. It waits for a commit, as half a date is no mistake. */
  #flagged = false;
  /** The value at the last render. */
  #seen: string | null = null;
  /** What the input is known to hold. */
  #written = '';

  readonly #form: FormHooks = {
    reset: () =>
      this.#value.reset(() => {
        this.#open = false;
        this.#dropDraft();
      }),
    submit: () => {
      this.send(this.#commit);
      // The parent may refuse the date, and the form reads it before the next commit.
      flush();
    },
  };

  readonly #commit = act('commit', () => {
    this.#notice();
    if (!this.#draft) return;
    const { value, problem } = this.#reading();
    if (!problem) return this.#set(value);
    this.#flagged = true;
    this.#sync();
  });

  readonly #close = act('close', () => (this.#open = false));

  readonly #show = act('open', () => {
    this.#month.rewind();
    this.#open = true;
  });

  /** The committed ISO date or range, or `null` if there is none. A draft does not change it. */
  get value(): string | null {
    return this.#value.get() || null;
  }

  override propsChanged(previous: DatePickerProps): void {
    followRange(this.#value, this.props, previous);
    if (this.props.resetKey !== previous.resetKey) this.#dropDraft();
  }

  get #strings(): typeof datesStrings {
    return this.#field.language.strings('dates', datesStrings);
  }

  get #text(): string {
    const notation = notationOf(this.#field.language.locale);
    return this.#draft?.text ?? (this.value ? formatDates(this.value, notation) : '');
  }

  #reading(): { value: string | null; problem: string } {
    const { props } = this;
    const draft = this.#draft;
    const notation = notationOf((draft ?? this.#field.language).locale);
    const read = draft ? readDates(draft.text, notation, props.range) : { value: this.value };
    if ('value' in read) {
      return { ...read, problem: problemOf(read.value, props, this.#strings, notation) };
    }
    const example = formatDates(props.range ? '2025-11-16/2025-11-23' : '2025-11-16', notation);
    return { value: null, problem: this.#strings[read.fault](example) };
  }

  /** Takes what the input holds as the draft. Autofill may put text there with no event. */
  #notice(edited = false): void {
    const text = this.#input.current?.value;
    if (text === undefined || (!edited && (!text || text === this.#written))) return;
    this.#written = text;
    this.#draft = { text, locale: this.#field.language.locale };
  }

  #dropDraft(): void {
    this.#draft = undefined;
    this.#flagged = false;
    this.#written = this.#input.current?.value ?? '';
  }

  #set(value: string | null): void {
    this.#dropDraft();
    if (value !== this.value) this.#value.change(value);
    // A `change` handler may submit the form before the next render.
    this.#sync();
  }

  /** Brings what a form reads up to date. */
  #sync(): void {
    const input = this.#input.current;
    if (!input) return;
    const { value, problem } = this.#reading();
    this.#written = this.#text;
    if (input.value !== this.#written) input.value = this.#written;
    input.setCustomValidity(problem);
    if (this.#hidden.current) this.#hidden.current.value = value ?? '';
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const { key } = event;
    if (leftToInputMethod(event)) return undefined;
    if (key === 'Enter') return this.#commit;
    if (key === 'Escape' && this.#draft) {
      event.preventDefault();
      event.stopPropagation();
      return act('revert', () => this.#dropDraft());
    }
    if (key !== 'ArrowDown' || !event.altKey) return undefined;
    event.preventDefault();
    this.send(this.#commit);
    return this.#show;
  }

  /** How a date or a range is typed, such as `dd/mm/yyyy`. */
  get #pattern(): string {
    const { yearMask, monthMask, dayMask } = this.#strings;
    const mask = arrange([yearMask, monthMask, dayMask], notationOf(this.#field.language.locale));
    return this.props.range ? `${mask} – ${mask}` : mask;
  }

  get #formatId(): string {
    return `${this.#field.labelId}-format`;
  }

  /** `refused` says that the text is a date that may not be chosen, even if no problem shows yet. */
  #viewInput(problem: string, refused: boolean): HtmlBuilder<'input', WidgetMsg> {
    const { placeholder, autocomplete = 'off' } = this.props;
    const field = this.#field;
    // An error is heard first, and has an example if the format was the trouble.
    const format = field.error(problem) ? undefined : this.#formatId;
    return field
      .describe(field.input(), problem, format)
      .when(refused, (input) => input.aria('invalid', true))
      .part(datePickerParts.input)
      .ref(this.#input)
      .type('text')
      .attr('autocomplete', autocomplete)
      .spellcheck(false)
      .placeholder(placeholder ?? this.#pattern)
      .value(this.#text)
      .on('keydown', (event) => this.#onKey(event))
      .on('input', () =>
        act('edit', () => {
          this.#notice(true);
          this.#flagged &&= !!this.#reading().problem;
        }),
      )
      .on('change', () => this.#commit)
      .on('blur', () => this.#commit)
      .on('invalid', () => act('flag', () => (this.#flagged = true)))
      .onMount(() => {
        // The user may have typed before the script came.
        this.#written = this.#text;
        this.#notice();
      })
      .onRender((input) => {
        joinForm(input, this.#form);
        this.#sync();
      });
  }

  #viewPopup(): Child<WidgetMsg> {
    return html
      .div()
      .part(datePickerParts.popup)
      .role('dialog')
      .tabindex(-1)
      .aria('label', this.#strings.open(this.props.label))
      .on('keydown', loopTab)
      .onMount((popup) => {
        const anchor = this.#trigger.current!;
        const dismiss = (): void => this.send(this.#close);
        const close = openPopup(popup, { anchor, reference: anchor.parentElement!, dismiss });
        this.#month.focus();
        // Not on `focusout`: closing then would take the focus back from where it is going.
        const onFocus = (event: Event): void => {
          if (!event.composedPath().some((node) => node === popup || node === anchor)) dismiss();
        };
        const unwatch = watchFocus(popup, onFocus);
        return () => {
          unwatch();
          close();
        };
      })
      .add(this.#month.view());
  }

  view(): Child<WidgetMsg> {
    const { label, size, range, required, disabled, readonly } = this.props;
    const { name, language } = this.#field;
    const committed = checkDates('DatePicker', this.props, this.#value.get());
    if (committed === this.#seen) this.#notice();
    else this.#dropDraft();
    this.#seen = committed;
    if (disabled || readonly) this.#open = false;
    const { value, problem } = this.#reading();
    const missing =
      this.#flagged && required && !value && language.strings('field', fieldStrings).required;
    const shown = this.#flagged || !this.#draft ? problem || missing || '' : '';
    const chosen = committed ? `, ${spokenDates(committed, language.locale)}` : '';
    const format = html
      .span()
      .id(this.#formatId)
      .hidden(true)
      .add(this.#field.language.strings('dateFormat', dateFormatStrings).format(this.#pattern));
    const trigger = html
      .button()
      .part(datePickerParts.trigger)
      .ref(this.#trigger)
      .type('button')
      .disabled(!!(disabled || readonly))
      .aria('label', this.#strings.open(label) + chosen)
      .aria('haspopup', 'dialog')
      .aria('expanded', this.#open)
      .on('click', () => (this.#open ? this.#close : this.#show))
      .add(glyph('M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5m5-2.5v2.5'));
    const [input, hidden] = withHidden(this.#viewInput(shown, !!(value && problem)), this.#hidden, {
      name,
      disabled,
      text: this.#text,
      value: value ?? '',
    });
    const control = html
      .div()
      .part(datePickerParts.control)
      .dataset('size', size)
      .dataset('range', range ? '' : undefined)
      .add(input, trigger, hidden);
    const field = this.#field;
    const plain = field.root({ problem: shown, empty: !(this.#draft ?? committed) });
    // The button, to which the focus would return, is then disabled.
    const root = readonly ? plain.onRender(holdFocus()) : plain;
    const popup = this.#open && this.#viewPopup();
    return root.add(field.label(), [control, popup], ...field.notes(shown), format);
  }
}
