import { defineParts } from '@tansy/core';
import { calc, css, em, presets, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { bareButton, focusRing, typeBase } from '../../shared/base/shared.styles.js';

const button = bareButton()
  .display('flex')
  .alignItems('center')
  .flex('none')
  .color(token.color.textMuted);
const VERTICAL = '[aria-orientation=vertical]';
const hairline = `${token.borderWidth.thin} solid ${token.color.border}`;

/** The parts of a Tabs. */
export const tabsParts = defineParts('tabs', {
  /** Holds the bar and the panels. */
  root: typeBase
    .display('flex')
    .flexDirection('column')
    .gap(token.space[4])
    .minInlineSize(0)
    .state('[data-orientation=vertical]', css().flexDirection('row').gap(token.space[5])),
  /** The row of the list and its scroll buttons. */
  bar: css()
    .display('flex')
    .flex('none')
    .borderBlockEnd(hairline)
    .has(`> ${VERTICAL}`, css().borderBlockEnd(0).borderInlineEnd(hairline)),
  /** The list of tabs, which scrolls when they do not fit. */
  list: css()
    .essential(
      css()
        .display('flex')
        .flex(1)
        .minInlineSize(0)
        .overflow('auto')
        .state(VERTICAL, css().flexDirection('column')),
    )
    .marginBlockEnd(calc(token.borderWidth.thin, '* -1'))
    .scrollbarWidth('none')
    // For Safari before 18.2.
    .selector('&::-webkit-scrollbar', css().display('none'))
    .state(VERTICAL, css().marginBlockEnd(0).marginInlineEnd(calc(token.borderWidth.thin, '* -1'))),
  /** One tab. */
  tab: button
    .position('relative')
    .gap(token.space[2])
    .blockSize(calc(token.controlHeight.medium, '+', token.space[1]))
    .padding(0, token.space[3])
    .borderRadius(token.radius.control)
    .fontWeight(token.fontWeight.medium)
    .whiteSpace('nowrap')
    .state(
      '[data-size=small]',
      css()
        .blockSize(calc(token.controlHeight.small, '+', token.space[1]))
        .fontSize(token.fontSize[2]),
    )
    .state(
      '[data-size=large]',
      css()
        .blockSize(calc(token.controlHeight.large, '+', token.space[1]))
        .fontSize(token.fontSize[4]),
    )
    .state(':enabled:hover, [aria-selected=true]', css().color(token.color.text))
    .state(
      '[aria-selected=true]',
      css().after(
        css()
          .content('""')
          .position('absolute')
          .insetInline(0)
          .insetBlockEnd(0)
          .borderBlockEnd(px(2), 'solid', token.color.accent),
      ),
    )
    .state(
      `${VERTICAL} > [aria-selected=true]`,
      css().after(
        css().insetBlock(0).borderBlockEnd(0).borderInlineEnd(px(2), 'solid', token.color.accent),
      ),
    )
    .disabled(css().opacity(token.opacity.disabled).cursor('not-allowed'))
    .focusVisible(focusRing.outlineOffset(px(-4))),
  /** A tab's icon. */
  icon: iconBox.fontSize(em(8 / 7)),
  /** The cross that closes a tab. */
  close: presets
    .center()
    .size(em(1.5))
    .marginInlineEnd(em(-0.35))
    .borderRadius(token.radius.small)
    .color(token.color.textMuted)
    .hover(css().backgroundColor(token.color.neutralSoftHover).color(token.color.text)),
  /** A button that scrolls the list. */
  scroll: button
    .padding(0, token.space[2])
    .hover(css().color(token.color.text))
    .disabled(css().opacity(0.3).cursor('default'))
    .state(':dir(rtl)', css().scale('-1 1')),
  /** The box around a tab's content. */
  panel: css()
    .flex(1, 1, 'auto')
    .minInlineSize(0)
    .borderRadius(token.radius.small)
    .focusVisible(focusRing.outlineOffset(px(4))),
});
