import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { labelParts } from './label.styles.js';

/** The props of a {@link Label}. */
export interface LabelProps extends WidgetProps {
  /** The text. */
  text?: string | number;
  /** Content that follows the text, given with `.add()`. */
  children?: Child;
  /** The id of the control that it names. It is then a real `<label>`. */
  for?: string;
  /** The size of the text, which matches a control of that size. */
  size?: Size;
  /** Colours the text. It wins over `muted`. */
  tone?: Tone;
  /** Makes the text quieter, for what is secondary. */
  muted?: boolean;
  /** How heavy the text is. */
  weight?: 'regular' | 'medium' | 'bold';
}

/** A piece of text, or the label of a control: `Label.build().text('Name').for('name')`. */
export class Label extends Widget<LabelProps> {
  static parts = labelParts;
  static props = {
    ...widgetProps,
    text: 'string',
    children: 'content',
    for: 'string',
    size: { kind: SIZES, default: 'medium' },
    tone: TONES,
    muted: 'boolean',
    weight: { kind: ['regular', 'medium', 'bold'], default: 'regular' },
  } as const satisfies PropDeclarations<LabelProps>;

  view(): Child {
    const { text, children, for: control, size, tone, muted, weight, id } = this.props;
    const root = (control ? html.label().for(control) : html.span()) as HtmlBuilder<'span'>;
    return root
      .part(labelParts.root)
      .id(id)
      .class(this.props.class)
      .dataset('size', size)
      .dataset('tone', tone)
      .dataset('weight', weight)
      .dataset('muted', muted ? '' : undefined)
      .add(text, children);
  }
}
