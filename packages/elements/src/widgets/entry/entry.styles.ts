import { defineParts } from '@tansy/core';
import { css, em } from '@tansy/html';
import { controlBox, textInput } from '../../shared/control/field.styles.js';
import { innerButton, textFieldStyles } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';

const side = css()
  .display('flex')
  .alignItems('center')
  .flex('none')
  .color(token.color.textMuted)
  .whiteSpace('nowrap');
const button = innerButton.lastChild(css().marginInlineEnd(em(0.25)));

/** The parts of an Entry. */
export const entryParts = defineParts('entry', {
  ...textFieldStyles,
  /** The box around the input, its content and its buttons. */
  control: controlBox.cursor('text'),
  /** The native input. */
  input: textInput
    .not(':first-child', css().paddingInlineStart(em(0.5)))
    .not(':last-child', css().paddingInlineEnd(em(0.5)))
    // It has buttons of its own for these.
    .selector('&::-webkit-search-cancel-button', css().display('none'))
    .selector('&::-ms-reveal', css().display('none')),
  /** The content before the text. */
  leading: side.paddingInlineStart(em(0.75)),
  /** The content after the text. */
  trailing: side.paddingInlineEnd(em(0.75)),
  /** The button that empties it. */
  clear: button,
  /** The button that shows a password. */
  reveal: button,
});
