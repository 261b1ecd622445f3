import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { popupSurface } from '../../shared/overlay/popup.styles.js';
import { token } from '../../tokens/token.js';
import { boxless } from '../../shared/overlay/trigger.styles.js';

/** The parts of a Popover. */
export const popoverParts = defineParts('popover', {
  /** What holds the trigger and the popup. It has no box of its own. */
  root: boxless,
  /** The raised box. It has `data-side`. */
  popup: popupSurface.padding(0),
  /** The box around the content. */
  body: css()
    .boxSizing('border-box')
    .maxInlineSize('22rem')
    .padding(token.space[4])
    .overflowWrap('break-word')
    .selector('& > :where(:first-child)', css().marginBlockStart(0))
    .selector('& > :where(:last-child)', css().marginBlockEnd(0)),
});
