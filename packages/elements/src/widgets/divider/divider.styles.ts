import { defineParts } from '@tansy/core';
import { css, em } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';

const line = css()
  .content('""')
  .flex(1)
  .borderBlockStart(token.borderWidth.thin, 'solid', token.color.border)
  .borderInlineStart(token.borderWidth.thin, 'solid', token.color.border);

/** The parts of a Divider. */
export const dividerParts = defineParts('divider', {
  /** The line, which is drawn by `::before` and, after a label, `::after`. */
  root: typeBase
    .display('flex')
    .alignItems('center')
    .alignSelf('stretch')
    .flex('none')
    .gap(token.space[3])
    .before(line)
    .has('*', css().after(line))
    .state(
      '[aria-orientation=vertical]',
      css().flexDirection('column').gap(token.space[1]).minBlockSize(em(1)),
    ),
  /** The text in the middle. */
  label: css().overflowWrap('anywhere').color(token.color.textMuted).fontSize(token.fontSize[2]),
});
