import { defineParts } from '@tansy/core';
import { css, em, percent, px, rem } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { popupSurface } from '../../shared/overlay/popup.styles.js';
import {
  choiceRow,
  disabledRow,
  optionListStyles,
} from '../../shared/listbox/option-list.styles.js';
import { token } from '../../tokens/token.js';
import { boxless } from '../../shared/overlay/trigger.styles.js';
import { controlSizes, focusRing, typeBase } from '../../shared/base/shared.styles.js';
import { shortcutStyle } from '../../shared/listbox/shortcut.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Menu. */
export const menuParts = defineParts('menu', {
  /** What holds the trigger and the menu. It has no box of its own. */
  root: boxless,
  /** The built-in button. */
  button: typeBase
    .merge(controlSizes(), family('button'))
    .letterSpacing(token.letterSpacing.control)
    .display('inline-flex')
    .alignItems('center')
    .gap(token.space[2])
    .maxInlineSize(percent(100))
    .margin(0)
    .padding(0, token.space[3])
    .border(token.borderWidth.control, 'solid', token.color.borderStrong)
    .borderRadius(token.radius.control)
    .backgroundColor(token.color.surface)
    .fontWeight(token.fontWeight.medium)
    .whiteSpace('nowrap')
    .verticalAlign('middle')
    .cursor('pointer')
    .state(':enabled:hover, [aria-expanded=true]', css().backgroundColor(token.color.neutralSoft))
    .state(':disabled', css().opacity(token.opacity.disabled).cursor('not-allowed'))
    .focusVisible(focusRing),
  /** The text of the built-in button. */
  buttonLabel: css().overflow('hidden').textOverflow('ellipsis'),
  /** What holds the content that has a context menu. It has no box of its own. */
  area: css().merge(boxless).essential(css().WebkitTouchCallout('none')),
  /** The raised box of the menu, and of each submenu. It has `data-side`. */
  popup: popupSurface.minInlineSize(rem(11)),
  /** The heading of a group. */
  heading: optionListStyles.heading,
  /** An item. It has `data-tone`, and the focus while the keys or the pointer are on it. */
  item: choiceRow
    .boxSizing('border-box')
    .outline('none')
    .state('[aria-expanded=true]', css().backgroundColor(token.color.neutralSoft))
    .state('[role]:focus', css().backgroundColor(token.color.accentSoft))
    .state(
      '[data-tone=danger]',
      css()
        .color(token.color.dangerText)
        .state('[role]:focus', css().backgroundColor(token.color.dangerSoft)),
    )
    .state('[aria-disabled]', disabledRow)
    .focusVisible(css().outline(px(1), 'solid', token.color.focus).outlineOffset(px(-1)))
    .media(
      '(forced-colors: active)',
      css().state(':focus', css().outline(px(1), 'solid', 'Highlight')),
    ),
  /** The place for a tick or a dot, in a menu that has such items. */
  check: iconBox.color(token.color.accentText),
  /** The place for an icon, in a menu that has any. */
  icon: iconBox.fontSize(em(8 / 7)),
  /** An item's text. */
  label: css().flex(1).minInlineSize(0).overflowWrap('anywhere'),
  /** An item's shortcut. */
  shortcut: shortcutStyle,
  /** The arrow on an item with a submenu. */
  arrow: iconBox.color(token.color.textMuted).state(':dir(rtl)', css().scale('-1 1')),
  /** The line between items. */
  separator: css()
    .margin(token.space[1], token.space[2])
    .borderBlockStart(token.borderWidth.thin, 'solid', token.color.border),
});
