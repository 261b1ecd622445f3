import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { popupBox } from '../../shared/overlay/popup.styles.js';
import { token } from '../../tokens/token.js';
import { boxless } from '../../shared/overlay/trigger.styles.js';
import { tightRadius } from '../../shared/base/shared.styles.js';

/** The parts of a Tooltip. */
export const tooltipParts = defineParts('tooltip', {
  /** What holds the control and the popup. It has no box of its own. */
  root: boxless,
  /** The bubble. It has `data-side`. */
  popup: popupBox
    .padding(token.space[1], token.space[2])
    .borderColor('transparent')
    .borderRadius(tightRadius('popup'))
    .backgroundColor(token.color.neutral)
    .boxShadow(token.shadow.small)
    .color(token.color.onNeutral)
    .fontSize(token.fontSize[2]),
  /** The text. */
  text: css().display('block').maxInlineSize('18rem').overflowWrap('break-word'),
});
