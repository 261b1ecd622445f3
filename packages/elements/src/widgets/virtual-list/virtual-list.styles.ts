import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { family } from '../../shared/base/family.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase } from '../../shared/base/shared.styles.js';
import { windowRow, windowScroller } from '../../shared/windowing/row-window.styles.js';

/** The parts of a VirtualList. */
export const virtualListParts = defineParts('virtual-list', {
  /** The box that scrolls. */
  root: typeBase
    .merge(windowScroller)
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .merge(family('surface'))
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.surface)
    .scrollbarWidth('thin')
    .focusVisible(focusRing),
  /** The box around one item. */
  row: windowRow
    .padding(token.space[2], token.space[4])
    .not(
      '[aria-posinset="1"]',
      css().borderBlockStart(token.borderWidth.thin, 'solid', token.color.border),
    ),
});
