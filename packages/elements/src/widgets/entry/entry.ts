import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type Part } from '@tansy/html';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import {
  TextField,
  type TextFieldEvents,
  type TextFieldProps,
  textFieldProps,
} from '../../shared/control/text-field.js';
import { hasContent } from '../../shared/base/has-content.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { entryParts as parts } from './entry.styles.js';

const TYPES = ['text', 'email', 'url', 'tel', 'search', 'password'] as const;
const KEYBOARDS = ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search'] as const;
const EYE =
  'M1.5 8s2.4-4.5 6.5-4.5S14.5 8 14.5 8s-2.40 4.5-6.5 4.5S1.5 8 1.5 8zM6.25 8a1.75 1.75 0 1 0 3.5 0a1.75 1.75 0 1 0-3.5 0';

/** The props of an {@link Entry}. */
export interface EntryProps extends TextFieldProps {
  /** What it holds, which decides its keyboard and what its form accepts. A password can be revealed. */
  type?: (typeof TYPES)[number];
  /** The on-screen keyboard, where the type's own is not the right one. */
  inputMode?: (typeof KEYBOARDS)[number];
  /** A regular expression that the whole text has to match for its form to accept it. */
  pattern?: string;
  /** Content before the text, such as an Icon. */
  leading?: Child;
  /** Content after the text, such as a unit. */
  trailing?: Child;
  /** Has a button that empties it. A search has one unless this is false. */
  clearable?: boolean;
}

/** A field for one line of text: `Entry.build().label('Email').type('email')`. */
export class Entry extends Widget<EntryProps, TextFieldEvents> {
  static parts = parts;
  static props = {
    ...textFieldProps,
    type: { kind: TYPES, default: 'text' },
    inputMode: KEYBOARDS,
    pattern: 'string',
    leading: 'content',
    trailing: 'content',
    clearable: 'boolean',
  } as const satisfies PropDeclarations<EntryProps>;
  static events = ['change'] as const;

  #revealed = false;
  readonly #field: TextField = new TextField(this, parts, () => {
    // At once, or a password manager would not know the field when the form goes.
    if (this.#revealed) this.#field.input.current?.setAttribute('type', this.props.type!);
    this.#revealed = false;
  });

  /** Its text. */
  get value(): string {
    return this.#field.text;
  }

  #buttons(): Child<WidgetMsg>[] {
    const { type, label, disabled, readonly, clearable = type === 'search' } = this.props;
    const field = this.#field;
    const button = html.button().type('button').disabled(!!disabled);
    const clear = act('clear', () => {
      field.change('');
      field.input.current?.focus();
    });
    return [
      clearable &&
        !readonly &&
        !!field.text &&
        // The keyboard can empty a field without it.
        button
          .part(parts.clear)
          .tabindex(-1)
          .aria('label', field.strings.clear(label))
          .on('click', () => clear)
          .add(glyph(CROSS)),
      type === 'password' &&
        button
          .part(parts.reveal)
          .aria('label', field.strings.reveal)
          .aria('pressed', this.#revealed)
          .aria('controls', field.frame.id)
          .on('click', () => act('reveal', () => (this.#revealed = !this.#revealed)))
          .add(glyph(this.#revealed ? `${EYE}M2.5 2.5l11 11` : EYE)),
    ];
  }

  /** A press on the box or its content goes to the text, and one on our buttons leaves the caret there. */
  #press(event: MouseEvent): void {
    const control = (event.target as Element).closest(
      'input, textarea, select, a, button, [tabindex]',
    );
    const inside = control && (event.currentTarget as Element).contains(control);
    if (inside && !control.matches(`.${parts.clear.className}, .${parts.reveal.className}`)) return;
    event.preventDefault();
    this.#field.input.current?.focus();
  }

  view(): Child<WidgetMsg> {
    const { type, inputMode, pattern, leading, trailing, size } = this.props;
    const side = (part: Part, content: Child): Child =>
      hasContent(content) && html.span().part(part).add(content);
    const isPassword = type === 'password';
    const input = html
      .input()
      .part(parts.input)
      .type(isPassword && this.#revealed ? 'text' : type)
      .inputmode(inputMode)
      .pattern(pattern)
      // A spelling checker may send a revealed password away.
      .when(isPassword, (secret) => secret.spellcheck(false).autocapitalize('none'));
    return this.#field.view(
      html
        .div()
        .part(parts.control)
        .dataset('size', size)
        .on('mousedown', (event) => this.#press(event))
        .add(
          side(parts.leading, leading),
          this.#field.wire(input),
          side(parts.trailing, trailing),
          ...this.#buttons(),
        ),
      { leading: hasContent(leading) },
    );
  }
}
