import { css, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';

/** The look of a box above the page: a modal or a popup. */
export const raisedBox: Style = css()
  .border(token.borderWidth.thin, 'solid', token.color.border)
  .borderRadius(token.radius.surface)
  .outline('none')
  .backgroundColor(token.color.raised)
  .boxShadow(token.shadow.large)
  // It inherits from where it was written, which may be a toolbar or a table's cell.
  .textAlign('start')
  .whiteSpace('normal')
  .cursor('auto');
