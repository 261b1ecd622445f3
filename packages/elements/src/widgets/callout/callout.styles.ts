import { defineParts } from '@tansy/core';
import { css, presets, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { headingType, typeBase } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Callout. */
export const calloutParts = defineParts('callout', {
  /** The box. */
  root: typeBase
    .merge(family('surface'))
    .display('flex')
    .alignItems('start')
    .gap(token.space[3])
    .padding(token.space[3], token.space[4])
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.surface)
    .backgroundColor(tone.soft)
    .color(tone.text)
    .merge(toneColors),
  /** The icon. */
  icon: iconBox.fontSize(token.fontSize[5]).marginBlockStart(px(1.5)),
  /** The box around the heading and the content. */
  body: css().flex(1).minInlineSize(0).overflowWrap('anywhere'),
  /** The heading. */
  heading: headingType().fontWeight(token.fontWeight.bold),
  /** What sits at the far end. */
  trailing: presets.row().flex('none').alignSelf('center').gap(token.space[2]),
});
