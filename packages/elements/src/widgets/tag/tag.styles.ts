import { defineParts } from '@tansy/core';
import { css, percent, presets, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { innerButton } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Tag. */
export const tagParts = defineParts('tag', {
  /** The box. */
  root: typeBase
    .merge(family('chip'))
    .display('inline-flex')
    .alignItems('center')
    .gap(token.space[1])
    .maxInlineSize(percent(100))
    .blockSize(token.controlHeight.small)
    .paddingX(token.space[2])
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.control)
    .backgroundColor(tone.soft)
    .color(tone.text)
    .fontSize(token.fontSize[2])
    .verticalAlign('middle')
    .has('button', css().paddingInlineEnd(px(1)))
    .merge(toneColors),
  /** The icon before the label. */
  icon: iconBox,
  /** The text. */
  label: presets.truncate(),
  /** The button that removes it. */
  remove: innerButton
    .color('inherit')
    .state(':enabled:hover', css().backgroundColor(tone.softHover).color('inherit'))
    .disabled(css().opacity(token.opacity.disabled)),
});
