import { defineParts } from '@tansy/core';
import { calc, css, presets, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase } from '../../shared/base/shared.styles.js';
import { windowRow, windowScroller } from '../../shared/windowing/row-window.styles.js';
import { checkboxLook } from '../../shared/toggles/checkbox-look.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Tree. */
export const treeParts = defineParts('tree', {
  /** The box that scrolls. */
  root: typeBase.merge(windowScroller).scrollbarWidth('thin').userSelect('none'),
  /** One item's row. */
  item: windowRow
    .merge(presets.row(), family('option'))
    .gap(token.space[2])
    .minBlockSize(calc(token.controlHeight.medium, '-', token.space[1]))
    .essential(css().paddingInlineStart(`min(60%, calc((var(--_level) - 1) * ${token.space[5]}))`))
    .paddingInlineEnd(token.space[2])
    .borderRadius(token.radius.medium)
    .cursor('default')
    .hover(css().backgroundColor(token.color.neutralSoft))
    .state(
      '[aria-selected=true]',
      css()
        .backgroundColor(token.color.accentSoft)
        .color(token.color.accentText)
        .media('(forced-colors: active)', css().textDecoration('underline')),
    )
    .state('[aria-disabled]', css().color(token.color.textMuted))
    .focusVisible(focusRing.outlineOffset(px(-2))),
  /** The arrow that opens an item. A leaf has an empty one. */
  toggle: presets
    .center()
    .flex('none')
    .alignSelf('stretch')
    .inlineSize(token.space[5])
    .marginInlineEnd(calc(token.space[1], '* -1'))
    .color(token.color.textMuted)
    .state(':dir(rtl)', css().scale('-1 1'))
    .state('[aria-expanded=true] > *', css().child('svg', css().rotate('90deg')))
    .child('span', iconBox),
  /** An item's box. */
  check: checkboxLook.fontSize(token.fontSize[4]),
  /** An item's icon. */
  icon: iconBox.fontSize(token.fontSize[4]).color(token.color.textMuted),
  /** An item's text. */
  label: presets.truncate(),
  /** Follows the root, and says that the filter has found nothing. */
  status: typeBase
    .color(token.color.textMuted)
    .not(':empty', css().padding(token.space[2]))
    .state(':empty', css().position('absolute')),
  /** Says that an item's children could not be loaded. */
  error: presets.truncate().color(token.color.dangerText).fontSize(token.fontSize[2]),
});
