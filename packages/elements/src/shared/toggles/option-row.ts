import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import type { WidgetMsg } from '../base/widget.js';
import type { ChoiceGroup } from './choice-group.js';
import type { Choice } from './choice.js';

/** An option's input, with its label and hint. A press anywhere on it reaches the input. */
export function optionRow(
  parts: Record<'option' | 'optionLabel' | 'optionHint', Part>,
  group: Pick<ChoiceGroup<unknown>, 'idOf'>,
  { label, hint }: Choice<unknown>,
  index: number,
  input: Child<WidgetMsg>,
): HtmlBuilder<'label', WidgetMsg> {
  return html
    .label()
    .part(parts.option)
    .add(
      input,
      html.span().part(parts.optionLabel).id(group.idOf(index, 'label')).add(label),
      hint ? html.span().part(parts.optionHint).id(group.idOf(index, 'hint')).add(hint) : null,
    );
}
