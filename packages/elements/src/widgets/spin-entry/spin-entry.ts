import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder, ref } from '@tansy/html';
import { flush } from '@tansy/html/internal';
import { withHidden } from '../../shared/control/draft-input.js';
import { FieldValue } from '../../shared/control/field-value.js';
import { fieldProps } from '../../shared/control/field.props.js';
import { fieldStrings } from '../../shared/control/field.strings.js';
import { type FormHooks, joinForm } from '../../shared/control/form.js';
import { BLANK, FieldFrame } from '../../shared/control/frame.js';
import { leftToInputMethod } from '../../shared/base/key-events.js';
import { clamp, fit, isAtLimit, move } from '../../shared/numbers/range.js';
import { MAX_LENGTH, type Reading, readNumber } from '../../shared/numbers/read-number.js';
import { tidy } from '../../shared/numbers/tidy.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { keepLinesApart } from './edits.js';
import { EntryText } from './entry-text.js';
import { Repeater } from './repeater.js';
import { settingsOf, type SpinEntryProps } from './spin-entry.props.js';
import { spinEntryStrings } from './spin-entry.strings.js';
import { spinEntryParts } from './spin-entry.styles.js';
import { stepButton } from './step-button.js';

export type { SpinEntryProps };

/** The events of a SpinEntry. */
export interface SpinEntryEvents {
  /** The user committed another number, or emptied the field. */
  change: number | null;
}

/** A field for a number, which can be typed, pasted or stepped. */
export class SpinEntry extends Widget<SpinEntryProps, SpinEntryEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = spinEntryParts;
  static props = {
    ...fieldProps,
    value: 'number',
    defaultValue: 'number',
    min: 'number',
    max: 'number',
    step: 'number',
    largeStep: 'number',
    placeholder: 'auto',
    format: 'object',
    snap: 'boolean',
    wheel: 'boolean',
    emptyValue: 'number',
    resetKey: 'auto',
  } as const satisfies PropDeclarations<SpinEntryProps>;
  static events = ['change'] as const;

  readonly #value = new FieldValue<number | null>(this, null);
  readonly #field = new FieldFrame(this, spinEntryParts);
  readonly #text = new EntryText();
  readonly #repeater = new Repeater();
  readonly #input = ref<HTMLInputElement>();
  readonly #hidden = ref<HTMLInputElement>();
  #locale = this.#field.language.given;
  /** The bound atom's value at the last render. */
  #bound = this.props.bind?.get();
  /** From the last props that were right. */
  #settings = settingsOf(this.props, this.#locale);
  /** Whether the draft's problem shows. It waits for a commit, as half a number is no mistake. */
  #flagged = false;
  /** The value that a button gave while focus was elsewhere, where no screen reader would say it. */
  #announced: number | undefined;

  /** The last number that the user gave, all of whose digits are meant. */
  #entered: number | null = null;

  readonly #form: FormHooks = {
    reset: () => this.send(act('reset', () => this.#set(this.#value.initial()))),
    submit: () => {
      this.send(this.#commit);
      // The parent may refuse the number, and the form reads it before the next commit.
      flush();
    },
  };

  readonly #commit = act('commit', () => {
    this.#text.notice(this.#input.current);
    if (this.#text.draft === undefined) return this.orders.skipRender();
    const reading = this.#reading();
    if (typeof reading === 'string') this.#flag();
    else this.#set((this.#entered = reading === null ? null : fit(reading, this.#settings)));
  });

  /** The committed number, or `null` if there is none. A draft does not change it. */
  get value(): number | null {
    const value = this.#value.get();
    return Number.isFinite(value) ? value! + 0 : null;
  }

  override propsChanged(previous: SpinEntryProps): void {
    const isNew = this.props.value !== undefined && !Object.is(this.props.value, previous.value);
    this.#locale = this.#field.language.given;
    this.#settings = settingsOf(this.props, this.#locale);
    const isReset = this.props.resetKey !== previous.resetKey;
    if (isReset || (isNew && !this.#text.composing)) this.#dropDraft();
  }

  get #strings(): typeof spinEntryStrings {
    return this.#field.language.strings('spinEntry', spinEntryStrings);
  }

  /** The value as it shows, without the noise that code's arithmetic left in it. */
  get #shown(): number | null {
    const { value } = this;
    return value === null || value === this.#entered ? value : tidy(value);
  }

  #reading(): Reading {
    const { draft } = this.#text;
    return draft === undefined ? this.#shown : readNumber(draft, this.#settings.notation);
  }

  #format(value: number | null): string {
    return Number.isFinite(value) ? this.#settings.notation.format(value!) : '';
  }

  #problem(reading: Reading): string {
    const { min, max, notation } = this.#settings;
    const strings = this.#strings;
    if (reading === 'tooLong') return strings.tooLong(String(MAX_LENGTH));
    if (typeof reading === 'string') {
      return strings[reading](notation.format(notation.shift ? 0.125 : 1234.5));
    }
    // A draft is clamped when it is committed. A value that code gave is not ours to change.
    if (reading === null || this.#text.draft !== undefined) return '';
    if (reading < min) return strings.belowMin(notation.format(min));
    return reading > max ? strings.aboveMax(notation.format(max)) : '';
  }

  #dropDraft(): void {
    this.#text.drop(this.#input.current);
    this.#flagged = false;
  }

  #flag(): void {
    this.#flagged = true;
    this.#sync();
  }

  #set(value: number | null): void {
    this.#dropDraft();
    if (value !== this.value) this.#value.change(value);
    // A `change` handler may submit the form before the next render.
    this.#sync();
  }

  #step(by: number): void {
    const input = this.#input.current;
    if (!input || input.readOnly || input.matches(':disabled') || this.#text.composing) return;
    this.#text.notice(input);
    const from = this.#reading();
    if (typeof from === 'string') return this.#flag();
    if (this.#text.draft === undefined && isAtLimit(from, by, this.#settings)) return;
    const to = move(from, by, this.#settings);
    this.#announced = input.matches(':focus') ? undefined : to;
    this.#set((this.#entered = to));
  }

  /** What the form gets: the plain number that a commit would give. */
  #submitted(reading: Reading): string {
    if (typeof reading !== 'number') return '';
    return String(this.#text.draft === undefined ? reading : fit(reading, this.#settings));
  }

  /** Brings what a form reads up to date. */
  #sync(): void {
    const input = this.#input.current;
    if (!input) return;
    const reading = this.#reading();
    this.#text.write(input, this.#text.draft ?? this.#format(this.#shown));
    input.setCustomValidity(this.#problem(reading));
    if (this.#hidden.current) this.#hidden.current.value = this.#submitted(reading);
  }

  /** Follows what changes with no new prop: the page's language, and a bound atom. */
  #catchUp(): void {
    const locale = this.#field.language.given;
    const bound = this.props.bind?.get();
    if (!Object.is(bound, this.#bound) && !this.#text.composing) this.#dropDraft();
    this.#bound = bound;
    if (locale === this.#locale) return;
    this.#locale = locale;
    this.#settings = settingsOf(this.props, locale);
  }

  #edit(input: HTMLInputElement, composing: boolean): WidgetMsg {
    this.#text.composing = composing;
    this.#text.edit(input, this.#shown, this.#settings.notation);
    return act('edit', () => (this.#flagged &&= typeof this.#reading() === 'string'));
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const { key } = event;
    if (leftToInputMethod(event)) return undefined;
    if (key === 'Enter') return this.#commit;
    if (key === 'Escape' && this.#text.draft !== undefined) {
      event.preventDefault();
      event.stopPropagation();
      return act('revert', () => this.#dropDraft());
    }
    if (this.props.readonly || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) {
      return undefined;
    }
    const { min, max, step, largeStep } = this.#settings;
    const by = { ArrowUp: step, ArrowDown: -step, PageUp: largeStep, PageDown: -largeStep }[key];
    const to = { Home: min, End: max }[key];
    if (!by && !Number.isFinite(to)) return undefined;
    event.preventDefault();
    return act('step', () => (by ? this.#step(by) : this.#set(fit(to!, this.#settings))));
  }

  #onWheel(event: WheelEvent & { currentTarget: HTMLElement }): WidgetMsg | undefined {
    const { deltaX, deltaY, ctrlKey, currentTarget } = event;
    if (ctrlKey || Math.abs(deltaY) <= Math.abs(deltaX)) return undefined;
    if (!currentTarget.matches(':focus:read-write')) return undefined;
    event.preventDefault();
    return act('step', () => this.#step(-Math.sign(deltaY) * this.#settings.step));
  }

  #viewInput(reading: Reading, problem: string, text: string): HtmlBuilder<'input', WidgetMsg> {
    const { placeholder, wheel } = this.props;
    const settings = this.#settings;
    const { min, max } = settings;
    return (
      this.#field
        .input(problem)
        .part(spinEntryParts.input)
        .ref(this.#input)
        .type('text')
        .role('spinbutton')
        // The decimal pad of iOS, and of some Android keyboards, has no minus.
        .inputmode(min < 0 ? 'text' : 'decimal')
        .autocomplete('off')
        .spellcheck(false)
        .value(text)
        .placeholder(
          typeof placeholder === 'number'
            ? this.#format(clamp(tidy(placeholder), settings))
            : placeholder || BLANK,
        )
        // A commit will clamp it, so there is no error to show.
        .when(typeof reading === 'number' && (reading < min || reading > max), (input) =>
          input.aria('invalid', true),
        )
        .aria('valuenow', typeof reading === 'number' ? reading : undefined)
        .aria('valuetext', text || undefined)
        .aria('valuemin', min > -Infinity ? min : undefined)
        .aria('valuemax', max < Infinity ? max : undefined)
        .on('keydown', (event) => this.#onKey(event))
        .on('beforeinput', (event) => this.#text.beforeEdit(event.currentTarget))
        .on('input', (event) =>
          this.#edit(event.currentTarget, !!(event as InputEvent).isComposing),
        )
        .on('compositionend', (event) => this.#edit(event.currentTarget, false))
        .on('paste', keepLinesApart)
        .on('drop', keepLinesApart)
        .on('change', () => this.#commit)
        .on('blur', () => this.#commit)
        .on('invalid', () => act('flag', () => (this.#flagged = true)))
        .when(wheel, (input) => input.on('wheel', (event) => this.#onWheel(event)))
        .onMount(() => () => this.#repeater.stop())
        .onRender((input) => {
          joinForm(input, this.#form);
          this.#sync();
        })
    );
  }

  #viewButton(name: 'decrement' | 'increment', sign: number, reading: Reading): Child {
    return stepButton(name, {
      label: this.#strings[name](this.props.label),
      controls: this.#field.id,
      disabled: !!(this.props.disabled || this.props.readonly),
      atLimit: typeof reading === 'number' && isAtLimit(reading, sign, this.#settings),
      repeater: this.#repeater,
      focus: () => this.#input.current?.focus({ preventScroll: true }),
      step: () => this.send(act('step', () => this.#step(sign * this.#settings.step))),
    });
  }

  view(): Child<WidgetMsg> {
    this.#catchUp();
    const { size, disabled, required } = this.props;
    // The render would write over autofilled text.
    this.#text.notice(this.#input.current);
    const reading = this.#reading();
    let problem = this.#flagged || this.#text.draft === undefined ? this.#problem(reading) : '';
    if (this.#flagged && required && reading === null)
      problem = this.#field.language.strings('field', fieldStrings).required;
    const text = this.#text.draft ?? this.#format(this.#shown);
    const [input, hidden] = withHidden(this.#viewInput(reading, problem, text), this.#hidden, {
      name: this.#field.name,
      disabled,
      text,
      value: this.#submitted(reading),
      misleads: this.#settings.notation.shift,
    });
    const control = html
      .div()
      .part(spinEntryParts.control)
      .dataset('size', size)
      .add(
        input,
        this.#viewButton('decrement', -1, reading),
        this.#viewButton('increment', 1, reading),
        hidden,
      );
    const news =
      this.#announced === this.value &&
      html.span().style(visuallyHidden).add(this.#format(this.#shown));
    const field = this.#field;
    return field
      .root({ problem, empty: !text })
      .add(field.label(), control, ...field.notes(problem, news));
  }
}
