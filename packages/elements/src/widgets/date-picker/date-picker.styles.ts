import { defineParts } from '@tansy/core';
import { css, em, rem } from '@tansy/html';
import { monthStyles } from '../../shared/dates/month.styles.js';
import { controlBox, fieldStyles, textInput } from '../../shared/control/field.styles.js';
import { popupSurface } from '../../shared/overlay/popup.styles.js';
import { innerButton } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';

/** The parts of a DatePicker. */
export const datePickerParts = /* @__PURE__ */ defineParts('date-picker', {
  ...fieldStyles,
  ...monthStyles,
  /** Holds the label, the control and its messages. */
  root: fieldStyles.root.state(':has([data-range])', css().inlineSize(rem(18))),
  /** The box around the input and the button. It has `data-range` if it takes a range. */
  control: controlBox,
  /** The native input. */
  input: textInput
    .fontVariantNumeric('tabular-nums')
    .unicodeBidi('plaintext')
    .textAlign('left')
    .state(':dir(rtl)', css().textAlign('right')),
  /** The button that opens the month. */
  trigger: innerButton.marginInlineEnd(token.space[1]),
  /** The raised box around the month. */
  popup: popupSurface.padding(token.space[2]).essential(css().inlineSize(em(19.5))),
});
