import { defineParts } from '@tansy/core';
import { css, presets, px, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { bareButton, focusRing, typeBase } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const sized = (name: keyof typeof token.controlHeight): Style =>
  css().size(token.controlHeight[name]).maxInlineSize(token.controlHeight[name]);
const cell = presets
  .center()
  .merge(sized('medium'))
  // Short of room, cells narrow to the least size of a target before the row wraps.
  .flex(1, 0, px(24))
  .minInlineSize('min-content')
  .state('[data-size=small] > *', sized('small').fontSize(token.fontSize[2]))
  .state('[data-size=large] > *', sized('large').fontSize(token.fontSize[4]));
const button = bareButton()
  .merge(cell, family('button'))
  .padding(0, token.space[1])
  .border(token.borderWidth.control, 'solid', 'transparent')
  .borderRadius(token.radius.control)
  .color('inherit')
  .fontVariantNumeric('tabular-nums')
  .hover(css().backgroundColor(token.color.neutralSoft))
  .state(
    ':disabled, [aria-disabled]',
    css().backgroundColor('transparent').opacity(token.opacity.disabled).cursor('default'),
  )
  .focusVisible(focusRing);
const arrow = button.state(':dir(rtl)', css().scale('-1 1'));

/** The parts of a Pagination. */
export const paginationParts = defineParts('pagination', {
  /** The `<nav>`. */
  root: typeBase.merge(presets.row()).flexWrap('wrap').gap(px(2)),
  /** The button of one page. */
  page: button.state(
    '[aria-current]',
    css()
      .backgroundColor(token.color.accentSoft)
      .color(token.color.accentText)
      .fontWeight(token.fontWeight.bold)
      .media('(forced-colors: active)', css().textDecoration('underline')),
  ),
  /** The dots for pages that are left out. */
  gap: cell.color(token.color.textMuted),
  /** The button that goes back. */
  previous: arrow,
  /** The button that goes on. */
  next: arrow,
});
