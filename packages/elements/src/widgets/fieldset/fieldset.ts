import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { FieldFrame } from '../../shared/control/frame.js';
import { Widget } from '../../shared/base/widget.js';
import { type LabelledProps, labelledProps } from './labelled.props.js';
import { fieldsetParts as parts } from './fieldset.styles.js';

/** The props of a {@link Fieldset}. */
export interface FieldsetProps extends LabelledProps {
  /** Takes every control inside out of use, and out of its form. */
  disabled?: boolean;
}

/** A group of controls under one label, hint and error: `Fieldset.build().label('Address').add(…)`. */
export class Fieldset extends Widget<FieldsetProps> {
  static parts = parts;
  static props = {
    ...labelledProps,
    disabled: 'boolean',
  } as const satisfies PropDeclarations<FieldsetProps>;

  readonly #frame = new FieldFrame(this, parts);

  view(): Child {
    const { label, labelHidden, disabled, children, id } = this.props;
    const [hint, error] = this.#frame.notes();
    const legend = html
      .legend()
      .part(parts.label)
      .dataset('hidden', labelHidden ? '' : undefined);
    const fieldset = html.fieldset().id(id).disabled(!!disabled);
    const box = fieldset as unknown as HtmlBuilder<'div'>;
    return this.#frame
      .describe(this.#frame.root({}, box))
      .aria('invalid', undefined)
      .add(legend.add(label), hint, html.div().part(parts.content).add(children), error);
  }
}
