import { css, em, type Style } from '@tansy/html';
import { fieldStyles, fieldWidth } from './field.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing } from '../base/shared.styles.js';
import { family } from '../base/family.styles.js';

/** The parts that an Entry and a TextArea share. */
export const textFieldStyles = {
  ...fieldStyles,
  /** Holds the label, the control and its messages. */
  root: fieldStyles.root.inlineSize(fieldWidth(18)),
  /** The label. */
  label: fieldStyles.label.state(':has(~ [data-part=counter])', css().marginInlineEnd(em(6))),
  /** The count of characters, at the end of the label's line. */
  counter: css()
    .position('absolute')
    .insetInlineEnd(0)
    .insetBlockStart(em(0.125))
    .color(token.color.textMuted)
    .fontSize(token.fontSize[2])
    .fontVariantNumeric('tabular-nums')
    .state(
      '[data-below]',
      css().position('static').alignSelf('end').marginBlockStart(token.space[1]),
    ),
};

/** A small button with a glyph, inside a control. */
export const innerButton: Style = family('iconButton')
  .boxSizing('border-box')
  .display('grid')
  .placeItems('center')
  .flex('none')
  .alignSelf('center')
  .size('max(24px, 1.85em)')
  .margin(0)
  .padding(0)
  .border(0)
  .borderRadius(token.radius.small)
  .background('none')
  .color(token.color.textMuted)
  .font('inherit')
  .cursor('pointer')
  .state(':enabled:hover', css().backgroundColor(token.color.neutralSoft).color(token.color.text))
  .disabled(css().cursor('default'))
  .focusVisible(focusRing.outlineOffset(0));
