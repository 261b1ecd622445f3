import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { toneText } from '../../shared/base/tone.styles.js';

/** The parts of a Spinner. */
export const spinnerParts = defineParts('spinner', {
  /** The square around the ring. Its font size is the spinner's size. */
  root: iconBox
    .merge(toneText)
    .state('[data-size=small]', css().fontSize(token.fontSize[4]))
    .state('[data-size=medium]', css().fontSize(token.fontSize[6]))
    .state('[data-size=large]', css().fontSize(token.fontSize[8])),
});
