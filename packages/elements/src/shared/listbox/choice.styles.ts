import { css, em, type Style } from '@tansy/html';
import { fieldStyles } from '../control/field.styles.js';
import { popupSurface } from '../overlay/popup.styles.js';
import { token } from '../../tokens/token.js';
import { optionListStyles } from './option-list.styles.js';
import { family } from '../base/family.styles.js';

/** A native control with nothing of its own look left. */
export const bare: Style = css()
  .boxSizing('border-box')
  .margin(0)
  .padding(0)
  .border(0)
  .background('none')
  .color('inherit')
  .font('inherit')
  .letterSpacing(token.letterSpacing.body);

/** A small button that shows a glyph. */
export const glyphButton: Style = bare
  .merge(family('iconButton'))
  .display('grid')
  .placeItems('center')
  .flex('none')
  .inlineSize(em(2))
  .borderRadius(token.radius.small)
  .color(token.color.textMuted)
  .state(':enabled', css().cursor('pointer').hover(css().color(token.color.text)));

/** The parts that Select and Combobox share. */
export const choiceStyles = {
  ...fieldStyles,
  ...optionListStyles,
  /** The content before the value. */
  leading: css()
    .display('flex')
    .alignItems('center')
    .flex('none')
    .paddingInlineStart(em(0.75))
    .marginInlineEnd(em(-0.25))
    .color(token.color.textMuted)
    .whiteSpace('nowrap'),
  /** The raised box around the list. */
  popup: popupSurface
    .fontSize('inherit')
    .essential(
      css()
        .state(':popover-open', css().display('flex'))
        .flexDirection('column')
        .inlineSize('max(var(--_anchor-width), 10rem)'),
    ),
  /** What the popup says while it is loading, has failed or has no options. */
  status: css().flex('none').padding(token.space[2]).color(token.color.textMuted),
  /** The button that empties the control. */
  clear: glyphButton,
};
