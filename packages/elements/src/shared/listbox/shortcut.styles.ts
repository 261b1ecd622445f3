import { css, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';

/** The keys at the end of a row. */
export const shortcutStyle: Style = css()
  .flex('none')
  .paddingInlineStart(token.space[4])
  .color(token.color.textMuted)
  .fontFamily('inherit')
  .fontSize(token.fontSize[1])
  .whiteSpace('nowrap');
