import { defineParts } from '@tansy/core';
import { css, keyframes, percent, presets, rem } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { innerButton } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';
import { typeBase, withMotion } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';
import { family } from '../../shared/base/family.styles.js';

const rise = keyframes({ from: css().opacity(0).translate('0 0.5rem') });

/** The parts of toasts. */
export const toastParts = defineParts('toast', {
  /** The corner of the screen that holds them. */
  region: css()
    .essential(
      css()
        .boxSizing('border-box')
        .position('fixed')
        .inset('auto')
        .insetInlineEnd(0)
        .insetBlockEnd(0)
        .display('grid')
        .inlineSize(rem(25))
        .maxSize(percent(100))
        .margin(0)
        .border(0)
        .background('none')
        .overflow('visible')
        .pointerEvents('none')
        .child('*', css().pointerEvents('auto')),
    )
    .gap(token.space[2])
    .padding(token.space[4]),
  /** One toast. */
  root: typeBase
    .merge(family('surface'))
    .merge(presets.row(), toneColors)
    .gap(token.space[2])
    .minInlineSize(0)
    .minBlockSize(rem(3.25))
    .padding(token.space[2], token.space[3])
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.raised)
    .boxShadow(token.shadow.large)
    .textAlign('start')
    .merge(withMotion(css().animation(rise, token.motion.normal, token.motion.easing))),
  /** The sign of its tone. */
  icon: iconBox.color(tone.text).fontSize(token.fontSize[5]),
  /** Its text. */
  text: css()
    .flex(1)
    .minInlineSize(0)
    .maxBlockSize('20vh')
    .overflow('hidden')
    .paddingX(token.space[1])
    .overflowWrap('anywhere'),
  /** The button of its action. */
  action: innerButton
    .merge(family('button'))
    .inlineSize('auto')
    .blockSize(token.controlHeight.small)
    .paddingX(token.space[2])
    .borderRadius(token.radius.control)
    // Nested, as older browsers would move it above the inner button's own rules.
    .state(':enabled', css().color(token.color.accentText))
    .fontWeight(token.fontWeight.medium)
    .hover(css().backgroundColor(token.color.accentSoft).color(token.color.accentText)),
  /** The button that dismisses it. */
  close: innerButton,
});
