import { css, em, px, rem } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { windowRow, windowScroller } from '../windowing/row-window.styles.js';
import { family } from '../base/family.styles.js';

/** A row that can be chosen, in a list or a menu. */
export const choiceRow = family('option')
  .display('flex')
  .alignItems('center')
  .gap(token.space[2])
  .minBlockSize(em(2.25))
  .padding(token.space[1], token.space[2])
  .borderRadius(token.radius.medium)
  .cursor('pointer')
  .userSelect('none')
  .media('(pointer: coarse)', css().minBlockSize(rem(2.75)));

/** Such a row while it cannot be chosen. */
export const disabledRow = css()
  .opacity(token.opacity.disabled)
  .cursor('default')
  .media('(forced-colors: active)', css().color('GrayText').opacity(1));

/** The parts of an `OptionList`. A widget spreads them into its own `defineParts`. */
export const optionListStyles = {
  /** The box in which the options scroll. */
  listbox: windowScroller
    .outline('none')
    .scrollbarWidth('thin')
    .essential(css().maxBlockSize(rem(18)).overscrollBehavior('contain')),
  /** The heading of a group. */
  heading: windowRow
    .padding(token.space[2], token.space[2], token.space[1])
    .color(token.color.textMuted)
    .fontSize(token.fontSize[1])
    .fontWeight(token.fontWeight.medium),
  /** An option. The one that the keys are on has `data-active`, and a chosen one `data-chosen`. */
  option: windowRow
    .merge(choiceRow)
    .state(
      ':where(:not([aria-disabled]))',
      css().media('(hover: hover)', css().hover(css().backgroundColor(token.color.neutralSoft))),
    )
    .state(
      '[role][data-active]',
      css()
        .backgroundColor(token.color.accentSoft)
        .outlineColor(token.color.focus)
        .media('(forced-colors: active)', css().outlineColor('Highlight')),
    )
    .state('[aria-disabled]', disabledRow)
    .essential(
      css().state(
        '[data-active]',
        css().outlineStyle('solid').outlineWidth(px(1)).outlineOffset(px(-1)),
      ),
    ),
  /** An option's label, or its own view. */
  optionContent: css().flex(1).minInlineSize(0),
  /** The tick on a chosen option. */
  check: css().flex('none').color(token.color.accentText),
};
