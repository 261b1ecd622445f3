import type { PropDeclarations } from '@tansy/core';
import { isBeforeScript } from '@tansy/html/internal';
import { type Child, html, ref } from '@tansy/html';
import { FieldValue } from '../../shared/control/field-value.js';
import { type FieldProps, fieldProps } from '../../shared/control/field.props.js';
import { fieldStrings } from '../../shared/control/field.strings.js';
import { type FormHooks, joinForm } from '../../shared/control/form.js';
import { BLANK, FieldFrame } from '../../shared/control/frame.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { pinEntryStrings } from './pin-entry.strings.js';
import { pinEntryParts as parts } from './pin-entry.styles.js';
import { readCode } from './read-code.js';

const MAX_LENGTH = 32;

/** The props of a {@link PinEntry}. */
export interface PinEntryProps extends FieldProps<string | null | undefined> {
  /** The characters so far. Inline, giving them makes the parent their owner. */
  value?: string | null;
  /** What it starts with, and what its form's reset goes back to. */
  defaultValue?: string | null;
  /** How many characters the code has, up to 32. */
  length?: number;
  /** Takes the letters A to Z, in either case, as well as digits. */
  letters?: boolean;
  /** Shows dots in place of the characters. */
  masked?: boolean;
  /** Takes the focus when the page loads, or when the dialog around it opens. */
  autofocus?: boolean;
}

/** The events of a {@link PinEntry}. */
export interface PinEntryEvents {
  /** The user changed a character. */
  change: string;
  /** A change has left every cell filled. */
  complete: string;
}

/** A field for a one-time code. It is one native input, so pasting and autofill fill every cell. */
export class PinEntry extends Widget<PinEntryProps, PinEntryEvents> {
  static parts = parts;
  static props = {
    ...fieldProps,
    value: 'string',
    defaultValue: 'string',
    length: { kind: 'number', default: 6 },
    letters: 'boolean',
    masked: 'boolean',
    autofocus: 'boolean',
  } as const satisfies PropDeclarations<PinEntryProps>;
  static events = ['change', 'complete'] as const;

  readonly #value = new FieldValue(this as never, '' as string | null | undefined);
  readonly #frame = new FieldFrame(this, parts);
  readonly #input = ref<HTMLInputElement>();
  #selection = [0, 0];
  /** Which problem shows: that of the value, or that of some pasted text. */
  #flagged: 'value' | 'text' | undefined;

  readonly #form: FormHooks = {
    reset: () => this.#value.reset(() => (this.#flagged = undefined)),
    submit: () => this.send(this.#edit(this.#input.current?.value ?? this.value)),
  };

  /** The characters so far. */
  get value(): string {
    return String(this.#value.get() ?? '');
  }

  #edit(text: string, pasted = false): WidgetMsg {
    return act('edit', () => {
      const { length, letters } = this.props;
      const code = readCode(text, length!, !!letters);
      if (code === undefined && pasted) this.#flagged = 'text';
      if (code === undefined || code === this.value) return;
      this.#flagged = undefined;
      this.#value.change(code);
      if (code.length === length) this.orders.emit('complete', code);
    });
  }

  /** A typed character takes the place of the one in its cell. Safari ignores a selection made just before. */
  #type({ inputType, data }: InputEvent, input: HTMLInputElement): WidgetMsg {
    const caret = input.selectionStart!;
    const added = input.value.length - this.value.length;
    if (inputType === 'insertText' && added === data?.length)
      input.setRangeText('', caret, caret + 1);
    return this.#edit(input.value);
  }

  #paste(event: ClipboardEvent): WidgetMsg | undefined {
    const { length, letters, readonly } = this.props;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const code = readCode(text, length!, !!letters);
    // A piece of a code goes in at the caret, and a whole one takes the place of all.
    if (readonly || (code !== undefined && code.length < length!)) return undefined;
    event.preventDefault();
    return this.#edit(text, true);
  }

  /** The text in the input does not line up with the cells, so a click is placed by hand. */
  #click({
    currentTarget: input,
    clientX,
    detail,
  }: MouseEvent & { currentTarget: HTMLInputElement }): void {
    if (detail !== 1) return;
    const { left, width } = input.getBoundingClientRect();
    const at = Math.max(0, Math.floor(((clientX - left) / width) * this.props.length!));
    input.setSelectionRange(at, at);
  }

  #select({ selectionStart, selectionEnd }: HTMLInputElement): WidgetMsg | undefined {
    const next = [selectionStart ?? 0, selectionEnd ?? 0];
    return next.join() === this.#selection.join()
      ? undefined
      : act('select', () => (this.#selection = next));
  }

  view(): Child<WidgetMsg> {
    const { length = 0, letters, masked, required, autofocus, size } = this.props;
    if (!Number.isInteger(length) || length < 1 || length > MAX_LENGTH) {
      throw new RangeError(
        `PinEntry: the length is ${length}. Give a whole number from 1 to ${MAX_LENGTH}.`,
      );
    }
    const { value } = this;
    const { language } = this.#frame;
    const strings = language.strings('pinEntry', pinEntryStrings);
    const count = length.toLocaleString(language.locale);
    const missing = required ? language.strings('field', fieldStrings).required : '';
    const problem = !value ? missing : value.length === length ? '' : strings.incomplete(count);
    const shown = this.#flagged === 'text' ? strings.noCode(count) : this.#flagged && problem;
    const [start = 0, end = 0] = this.#selection;
    const cells = Array.from({ length }, (_, index) => {
      const active = index === Math.min(start, length - 1) || (index >= start && index < end);
      const cell = html
        .span()
        .part(parts.cell)
        .aria('hidden', true)
        .dataset('active', active ? '' : undefined);
      return cell.add(value[index] && (masked ? '•' : value[index]));
    });
    const input = this.#frame
      .input(shown)
      .part(parts.input)
      .ref(this.#input)
      .type(masked ? 'password' : 'text')
      .name(this.#frame.name)
      .inputmode(letters ? 'text' : 'numeric')
      .autocomplete('one-time-code')
      .autocapitalize('none')
      .spellcheck(false)
      .autofocus(autofocus)
      .placeholder(BLANK)
      .dataset('served', isBeforeScript() ? '' : undefined)
      .value(value)
      .on('input', (event) => this.#type(event as InputEvent, event.currentTarget))
      .on('change', ({ currentTarget }) => this.#edit(currentTarget.value))
      .on('paste', (event) => this.#paste(event))
      .on('click', (event) => this.#click(event))
      .on('selectionchange', ({ currentTarget: node }) =>
        (node.getRootNode() as Document).activeElement === node ? this.#select(node) : undefined,
      )
      .on('focus', ({ currentTarget }) => this.#select(currentTarget))
      .on('invalid', () => act('flag', () => (this.#flagged = 'value')))
      .onRender((node) => {
        node.setCustomValidity(problem);
        joinForm(node, this.#form);
      });
    // A code reads from left to right in every language.
    const box = html.div().part(parts.control).dir('ltr').translate('no').dataset('size', size);
    return this.#frame.frame<WidgetMsg>(box.add(input, cells), { problem: shown });
  }
}
