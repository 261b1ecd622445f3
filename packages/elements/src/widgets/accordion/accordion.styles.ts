import { defineParts } from '@tansy/core';
import { css, percent, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { bareButton, focusRing, typeBase, withMotion } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of an Accordion. */
export const accordionParts = defineParts('accordion', {
  /** The box around the sections. */
  root: typeBase
    .merge(family('surface'))
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.surface)
    .overflow('clip'),
  /** One section. */
  item: css().state(
    '[data-part=item] + *',
    css().borderBlockStart(token.borderWidth.thin, 'solid', token.color.border),
  ),
  /** The button that opens and closes a section. */
  trigger: bareButton()
    .display('flex')
    .alignItems('center')
    .justifyContent('space-between')
    .gap(token.space[3])
    .inlineSize(percent(100))
    .padding(token.space[3], token.space[4])
    .borderRadius(token.radius.surface)
    .color('inherit')
    .fontWeight(token.fontWeight.medium)
    .textAlign('start')
    .overflowWrap('anywhere')
    .state(':enabled:hover', css().color(token.color.accentText))
    .disabled(css().opacity(token.opacity.disabled).cursor('not-allowed'))
    .focusVisible(focusRing.outlineOffset(px(-3))),
  /** The arrow. */
  indicator: iconBox
    .color(token.color.textMuted)
    .fontSize(token.fontSize[4])
    .state('[aria-expanded=true] > *', css().rotate('180deg'))
    .merge(withMotion(css().transition('rotate', token.motion.normal, token.motion.easing))),
  /** The box around a section's content. */
  content: css().padding(token.space[1], token.space[4], token.space[4]),
});
