import type { PropDeclarations } from '@tansy/core';
import { type Child, css, html, type HtmlBuilder } from '@tansy/html';
import {
  TextField,
  type TextFieldEvents,
  type TextFieldProps,
  textFieldProps,
} from '../../shared/control/text-field.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { mirror, textAreaParts as parts } from './text-area.styles.js';

/** The props of a {@link TextArea}. */
export interface TextAreaProps extends TextFieldProps {
  /** How many lines high it is at least. */
  rows?: number;
  /** How many lines high it grows. Past that it scrolls. */
  maxRows?: number;
}

/** A field for several lines of text, which grows with them: `TextArea.build().label('Notes')`. */
export class TextArea extends Widget<TextAreaProps, TextFieldEvents> {
  static parts = parts;
  static props = {
    ...textFieldProps,
    rows: { kind: 'number', default: 3 },
    maxRows: { kind: 'number', default: 20 },
  } as const satisfies PropDeclarations<TextAreaProps>;
  static events = ['change'] as const;

  readonly #field: TextField = new TextField(this, parts);

  /** Its text. */
  get value(): string {
    return this.#field.text;
  }

  view(): Child<WidgetMsg> {
    const { rows, maxRows, size } = this.props;
    const input = html.textarea().part(parts.input).rows(1) as unknown as HtmlBuilder<'input'>;
    return this.#field.view(
      html
        .div()
        .part(parts.control)
        .dataset('size', size)
        .style(css().variable('--_rows', rows).variable('--_max-rows', maxRows))
        // The space gives an empty last line its height.
        .add(
          this.#field.wire(input),
          html.div().style(mirror).translate('no').add(this.value, ' '),
        ),
    );
  }
}
