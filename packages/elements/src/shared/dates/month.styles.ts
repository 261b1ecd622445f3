import { css, em, percent, px } from '@tansy/html';
import { innerButton } from '../control/text-field.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing } from '../base/shared.styles.js';

const quiet = css()
  .boxSizing('border-box')
  .margin(0)
  .border(0)
  .borderRadius(token.radius.control)
  .background('none')
  .color('inherit')
  .font('inherit')
  .cursor('pointer')
  .focusVisible(focusRing.outlineOffset(px(1)).position('relative'));

const hovered = css().media(
  '(hover: hover)',
  css().hover(css().backgroundColor(token.color.neutralSoftHover)),
);

const turn = innerButton
  .state(':dir(rtl)', css().transform('scaleX(-1)'))
  .state('[aria-disabled]', css().opacity(token.opacity.disabled).cursor('default'));

const list = quiet
  .minInlineSize(0)
  .padding(token.space[1])
  .fontWeight(token.fontWeight.medium)
  .selector('option', css().backgroundColor(token.color.raised).color(token.color.text))
  .state(':where(:enabled)', hovered);

/** The parts of a month, which a Calendar and a DatePicker share. */
export const monthStyles = {
  /** The row above the days. */
  header: css()
    .display('flex')
    .alignItems('center')
    .gap(token.space[1])
    .blockSize(em(2.25))
    .contain('inline-size'),
  /** The button for the month before. */
  previous: turn.marginInlineEnd('auto'),
  /** The button for the month after. */
  next: turn.marginInlineStart('auto'),
  /** The list of months. */
  month: list,
  /** The list of years. */
  year: list.flex('none'),
  /** The table of days. */
  grid: css()
    .inlineSize(percent(100))
    .tableLayout('fixed')
    .borderCollapse('separate')
    .borderSpacing('0 2px')
    .font('inherit')
    .color('inherit'),
  /** The name of a day of the week. */
  weekday: css()
    .padding(token.space[1], 0)
    .color(token.color.textMuted)
    .fontSize(token.fontSize[2])
    .fontWeight(token.fontWeight.regular)
    .textAlign('center')
    .whiteSpace('nowrap'),
  /** The cell around a day. In a range it has `data-within`, and at the ends `data-start` or `data-end`. */
  cell: css()
    .padding(0)
    .state(
      '[data-within]',
      css()
        .backgroundColor(token.color.accentSoft)
        .media('(forced-colors: active)', css().borderBlockEnd(px(2), 'solid', 'Highlight')),
    )
    .state(
      '[data-start], :first-child',
      css().borderStartStartRadius(token.radius.control).borderEndStartRadius(token.radius.control),
    )
    .state(
      '[data-end], :last-child',
      css().borderStartEndRadius(token.radius.control).borderEndEndRadius(token.radius.control),
    ),
  /** A day. It has `data-chosen` if it is chosen, and `data-outside` if it is of another month. */
  day: quiet
    .display('block')
    .inlineSize(percent(100))
    .blockSize(em(2.4))
    .padding(0)
    .fontVariantNumeric('tabular-nums')
    .touchAction('manipulation')
    .state('[data-outside]', css().color(token.color.textMuted))
    .state(
      '[aria-current]',
      css()
        .fontWeight(token.fontWeight.bold)
        .border(token.borderWidth.thin, 'solid', token.color.borderStrong),
    )
    .state(':enabled:not([aria-disabled], [data-chosen])', hovered)
    .state(
      '[aria-disabled]',
      css().color(token.color.textMuted).textDecoration('line-through').cursor('default'),
    )
    .state(
      '[data-chosen]',
      css()
        .backgroundColor(token.color.accent)
        .color(token.color.onAccent)
        .media('(forced-colors: active)', css().border(px(3), 'solid', 'Highlight')),
    )
    .disabled(css().opacity(token.opacity.disabled).cursor('default')),
};
