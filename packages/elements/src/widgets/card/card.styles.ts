import { defineParts } from '@tansy/core';
import { calc, css, percent, presets } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { headingType, typeBase } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const inset = token.space[5];

/** The parts of a Card. */
export const cardParts = defineParts('card', {
  /** The box. */
  root: typeBase
    .merge(family('surface'))
    .display('flex')
    .flexDirection('column')
    .gap(token.space[4])
    .minInlineSize(0)
    .padding(inset)
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.surface)
    .overflowWrap('break-word')
    .state(
      '[data-variant=raised]',
      css().backgroundColor(token.color.raised).boxShadow(token.shadow.large),
    )
    .state(
      '[data-variant=soft]',
      css().borderColor('transparent').backgroundColor(token.color.sunken),
    ),
  /** The picture at the top, from edge to edge. */
  media: css()
    .display('grid')
    .margin(calc(inset, '* -1'), calc(inset, '* -1'), 0)
    .overflow('hidden')
    .borderStartStartRadius('inherit')
    .borderStartEndRadius('inherit')
    .child('img', css().inlineSize(percent(100))),
  /** The row of the headings and `trailing`. */
  header: presets.row('between').alignItems('start').gap(token.space[3]),
  /** The heading. */
  heading: headingType()
    .margin(0)
    .overflowWrap('anywhere')
    .color('inherit')
    .fontSize(token.fontSize[4])
    .fontWeight(token.fontWeight.bold)
    .lineHeight(token.lineHeight.normal),
  /** The line under the heading. */
  subheading: css().overflowWrap('anywhere').color(token.color.textMuted),
  /** What sits at the far end of the header. */
  trailing: presets.row().flex('none').gap(token.space[2]),
  /** The box around the content. */
  body: css()
    .flex(1, 1, 'auto')
    .minInlineSize(0)
    .child(':first-child', css().marginBlockStart(0))
    .child(':last-child', css().marginBlockEnd(0)),
  /** The row at the foot. */
  footer: presets.row().flexWrap('wrap').gap(token.space[2]),
});
