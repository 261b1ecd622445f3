import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { toneText } from '../../shared/base/tone.styles.js';
import { iconBox } from '../../shared/icons/icon-box.styles.js';

/** The parts of an Icon. */
export const iconParts = defineParts('icon', {
  /** The square around the drawing. Its font size is the icon's size. */
  root: iconBox
    .state('[data-size=small]', css().fontSize(token.fontSize[4]))
    .state('[data-size=medium]', css().fontSize(token.fontSize[6]))
    .state('[data-size=large]', css().fontSize(token.fontSize[7]))
    .state(
      // The hidden <img> has a `src` only if the address was accepted.
      '[data-tinted]:has(> [src])',
      css()
        .mask('var(--_picture) center / contain no-repeat')
        .selector('& > img', css().visibility('hidden'))
        .backgroundColor('currentColor')
        // Forced colours would paint over a background.
        .media('(forced-colors: active)', css().backgroundColor('CanvasText')),
    )
    .merge(toneText),
});
