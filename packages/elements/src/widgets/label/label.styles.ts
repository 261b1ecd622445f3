import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { toneText } from '../../shared/base/tone.styles.js';

/** The parts of a Label. */
export const labelParts = defineParts('label', {
  /** The `<span>`, or the `<label>` when it names a control. */
  root: typeBase
    .overflowWrap('anywhere')
    .state('[data-size=small]', css().fontSize(token.fontSize[2]))
    .state('[data-size=large]', css().fontSize(token.fontSize[4]))
    .state('[data-weight=medium]', css().fontWeight(token.fontWeight.medium))
    .state('[data-weight=bold]', css().fontWeight(token.fontWeight.bold))
    .state('[data-muted]', css().color(token.color.textMuted))
    .merge(toneText),
});
