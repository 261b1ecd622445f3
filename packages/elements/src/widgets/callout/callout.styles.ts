import { defineParts } from '@tansy/core';
import { css, presets, px } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { tone, toneColors } from '../../shared/base/tone.styles.js';

/** The parts of a Callout. */
export const calloutParts = defineParts('callout', {
  /** The box. */
  root: typeBase
    .display('flex')
    .alignItems('start')
    .gap(token.space[3])
    .padding(token.space[3], token.space[4])
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.large)
    .backgroundColor(tone.soft)
    .color(tone.text)
    .merge(toneColors),
  /** The icon. */
  icon: iconBox.fontSize(token.fontSize[5]).marginBlockStart(px(1.5)),
  /** The box around the heading and the content. */
  body: css().flex(1).minInlineSize(0).overflowWrap('anywhere'),
  /** The heading. */
  heading: css().fontWeight(token.fontWeight.bold),
  /** What sits at the far end. */
  trailing: presets.row().flex('none').alignSelf('center').gap(token.space[2]),
});
