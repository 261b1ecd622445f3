import { defineParts } from '@tansy/core';
import { css, em, percent } from '@tansy/html';
import { finish } from '@tansy/html/internal';
import { controlBox, textInput, fieldWidth } from '../../shared/control/field.styles.js';
import { textFieldStyles } from '../../shared/control/text-field.styles.js';
import { overStates } from '../../shared/base/shared.styles.js';

const padding = em(0.5);
const lines = (count: string): string => `calc(${count} * 1lh + 2 * ${padding})`;

// The input lies over an unseen copy of its text, which gives the box its height.
const layer = css().essential(
  css()
    .gridArea('1 / 1')
    .boxSizing('border-box')
    .inlineSize(percent(100))
    .minBlockSize(lines('var(--_rows)'))
    .maxBlockSize(lines('var(--_max-rows)'))
    .padding(padding, em(0.75))
    .selector('&', css().font('inherit'))
    .media('(pointer: coarse)', css().fontSize('max(1em, 16px)'))
    .whiteSpace('pre-wrap')
    .overflowWrap('break-word'),
);

/** The unseen copy of a TextArea's text. */
export const mirror = finish(layer.visibility('hidden').overflow('hidden'));

/** The parts of a TextArea. */
export const textAreaParts = defineParts('text-area', {
  ...textFieldStyles,
  /** Holds the label, the control and its messages. */
  root: textFieldStyles.root.inlineSize(fieldWidth(24)),
  /** The box around the input. */
  control: controlBox.essential(
    overStates(css().display('grid').gridTemplateColumns('minmax(0, 1fr)').blockSize('auto')),
  ),
  /** The native `<textarea>`. */
  input: textInput.merge(layer).resize('none').scrollbarWidth('thin'),
});
