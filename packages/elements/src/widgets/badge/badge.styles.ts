import { defineParts } from '@tansy/core';
import { css, em, percent, presets } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Badge. */
export const badgeParts = defineParts('badge', {
  /** The pill. */
  root: typeBase
    .merge(family('chip'))
    .display('inline-flex')
    .flex('none')
    .alignItems('center')
    .gap(token.space[1])
    .maxInlineSize(percent(100))
    .paddingX(em(0.6))
    .paddingY(em(0.0833))
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.full)
    .backgroundColor(tone.soft)
    .color(tone.text)
    .fontSize(token.fontSize[1])
    .fontWeight(token.fontWeight.medium)
    .fontVariantNumeric('tabular-nums')
    .whiteSpace('nowrap')
    .verticalAlign('middle')
    .state('[data-variant=solid]', css().backgroundColor(tone.solid).color(tone.onSolid))
    .state(
      '[data-variant=outline]',
      css().backgroundColor('transparent').borderColor('currentColor'),
    )
    .merge(toneColors),
  /** The icon before the text. */
  icon: iconBox,
  /** The text. */
  text: presets.truncate(),
});
