import { type Child, html, type HtmlBuilder, type Part, ref } from '@tansy/html';
import { visuallyHidden } from '../base/hidden.styles.js';
import { FieldValue } from './field-value.js';
import { type FieldProps, fieldProps } from './field.props.js';
import { fieldStrings } from './field.strings.js';
import { type FormHooks, joinForm } from './form.js';
import { BLANK, FieldFrame, type FieldState } from './frame.js';
import { act, type Widget, type WidgetMsg } from '../base/widget.js';
import { lengthStrings, textFieldStrings } from './text-field.strings.js';
import type { textFieldStyles } from './text-field.styles.js';

/** The props of every control for free text. */
export interface TextFieldProps extends FieldProps<string | null | undefined> {
  /** The text. Inline, giving it makes the parent its owner. */
  value?: string | null;
  /** The text that it starts with, and that its form's reset goes back to. */
  defaultValue?: string | null;
  /** An example, shown while it is empty. */
  placeholder?: string;
  /** What the browser may fill it with, such as `email` or `street-address`. */
  autocomplete?: string;
  /** Takes the focus when the page loads, or when the dialog around it opens. */
  autofocus?: boolean;
  /** The fewest characters that its form accepts. */
  minLength?: number;
  /** The most characters that can be entered. */
  maxLength?: number;
  /** Shows how many characters it has, and its `maxLength`. */
  counter?: boolean;
}

/** The events of every control for free text. */
export interface TextFieldEvents {
  /** The user changed the text. It comes for each edit. */
  change: string;
}

/** The kinds of {@link TextFieldProps}. */
export const textFieldProps = {
  ...fieldProps,
  value: 'string',
  defaultValue: 'string',
  placeholder: 'string',
  autocomplete: 'string',
  autofocus: 'boolean',
  minLength: 'number',
  maxLength: 'number',
  counter: 'boolean',
} as const;

type Parts = Record<keyof typeof textFieldStyles, Part>;

/** The value, validity and count of a native text control. */
export class TextField {
  readonly frame: FieldFrame;
  readonly input = ref<HTMLInputElement>();
  readonly #owner: Widget<TextFieldProps, TextFieldEvents>;
  readonly #parts: Parts;
  readonly #value: FieldValue<string | null | undefined>;
  readonly #form: FormHooks;
  /** What the browser found wrong when the form was submitted, until that is mended. */
  #problem = '';
  /** What the native control held after the last edit, or the render that gave it `#renderedFor`. */
  #rendered = '';
  #renderedFor: string | undefined;
  /** The message about its length that the native control was last given. */
  #misfit = '';

  /** `conceal` runs when the form is submitted or reset. */
  constructor(owner: Widget<TextFieldProps, TextFieldEvents>, parts: Parts, conceal?: () => void) {
    this.#owner = owner;
    this.#parts = parts;
    this.frame = new FieldFrame(owner, parts);
    this.#value = new FieldValue(owner as never, '' as string | null | undefined);
    this.#form = {
      reset: () => this.#value.reset(() => ((this.#problem = ''), conceal?.())),
      submit: () => owner.send(act('submit', () => (this.#notice(), conceal?.()))),
    };
  }

  get text(): string {
    return String(this.#value.get() ?? '');
  }

  get strings(): typeof textFieldStrings {
    return this.frame.language.strings('textField', textFieldStrings);
  }

  /** Takes text from the user. Call it in an update. */
  change(text: string): void {
    if (text !== this.text) this.#value.change(text);
    this.#measure();
    if (this.#problem) this.#flag();
  }

  /** A browser checks the length of typed text alone, and not of text that code gave or that came back with a tab. */
  #measure(): void {
    const input = this.input.current;
    if (!input) return;
    const { minLength = 0, maxLength = Infinity } = this.#owner.props;
    const { length } = input.value;
    const { language } = this.frame;
    const say = (name: keyof typeof lengthStrings, limit: number): string =>
      language.strings('length', lengthStrings)[name](limit.toLocaleString(language.locale));
    let misfit = '';
    if (length > maxLength && !input.validity.tooLong) misfit = say('tooLong', maxLength);
    if (length && length < minLength && !input.validity.tooShort)
      misfit = say('tooShort', minLength);
    if (misfit !== this.#misfit) input.setCustomValidity((this.#misfit = misfit));
  }

  /** Takes text that came with no `input` event, as from a password manager. */
  #notice(): void {
    const input = this.input.current;
    if (input?.value && input.value !== this.#rendered) this.change(input.value);
  }

  #flag(): void {
    const { validity, validationMessage = '' } = this.input.current ?? {};
    const { required } = this.frame.language.strings('field', fieldStrings);
    this.#problem = validity?.valueMissing ? required : validationMessage;
  }

  /** Makes an `<input>` or a `<textarea>` the control. */
  wire(control: HtmlBuilder<'input'>): HtmlBuilder<'input', WidgetMsg> {
    const { props } = this.#owner;
    const { frame, text } = this;
    const edit = (edited: string): WidgetMsg =>
      act('edit', () => this.change((this.#rendered = edited)));
    return frame
      .describe(control, this.#problem, props.counter ? `${frame.id}-count` : undefined)
      .ref(this.input)
      .id(frame.id)
      .name(frame.name)
      .disabled(!!props.disabled)
      .readonly(!!props.readonly)
      .required(!!props.required)
      .placeholder(props.placeholder || BLANK)
      .attr('autocomplete', props.autocomplete)
      .autofocus(props.autofocus)
      .minlength(props.minLength)
      .maxlength(props.maxLength)
      .value(text)
      .onInput(edit)
      .on('change', () => act('notice', () => this.#notice()))
      .on('invalid', () => act('flag', () => this.#flag()))
      .onRender((input) => {
        joinForm(input, this.#form);
        if (text !== this.#renderedFor) this.#rendered = input.value;
        this.#renderedFor = text;
        this.#measure();
        if (this.#problem && input.validity.valid)
          this.#owner.send(act('mended', () => this.#flag()));
      });
  }

  #counter(): Child {
    const { maxLength, labelHidden } = this.#owner.props;
    const { locale } = this.frame.language;
    // As `maxLength` counts.
    const used = this.text.length.toLocaleString(locale);
    const limit = maxLength?.toLocaleString(locale);
    const spoken = limit ? this.strings.countOf(used, limit) : this.strings.count(used);
    const isNear =
      maxLength !== undefined && maxLength - this.text.length <= Math.min(10, maxLength / 4);
    return html
      .span()
      .part(this.#parts.counter)
      .dataset('below', labelHidden ? '' : undefined)
      .add(
        html
          .span()
          .aria('hidden', true)
          .dir('ltr')
          .add(used, limit && ` / ${limit}`),
        html
          .span()
          .id(`${this.frame.id}-count`)
          .style(visuallyHidden)
          .aria('live', isNear ? 'polite' : 'off')
          .add(spoken),
      );
  }

  /** The whole field around the box of the control. */
  view(box: Child<WidgetMsg>, state?: FieldState): Child<WidgetMsg> {
    const counter = this.#owner.props.counter && this.#counter();
    return this.frame.frame<WidgetMsg>([box, counter], {
      problem: this.#problem,
      empty: !this.text,
      ...state,
    });
  }
}
