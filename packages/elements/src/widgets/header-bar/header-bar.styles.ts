import { defineParts } from '@tansy/core';
import { calc, css, percent, rem } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { headingType, typeBase } from '../../shared/base/shared.styles.js';

const group = css().display('flex').alignItems('center').gap(token.space[2]);
const oneLine = css()
  .margin(0)
  .overflowX('clip')
  .textOverflow('ellipsis')
  .whiteSpace('nowrap')
  .lineHeight(token.lineHeight.tight);

/** The parts of a HeaderBar. */
export const headerBarParts = defineParts('header-bar', {
  /** The `<header>`. */
  root: typeBase
    .containerType('inline-size')
    .display('flex')
    .flexWrap('wrap')
    .flexShrink(0)
    .alignItems('center')
    .gap(token.space[2], token.space[3])
    .inlineSize(percent(100))
    .minBlockSize(calc(token.controlHeight.medium, '+', token.space[5]))
    .padding(token.space[2], token.space[4])
    .borderBlockEnd(token.borderWidth.thin, 'solid', token.color.border)
    .backgroundColor(token.color.surface),
  /** What comes before the heading. */
  leading: group.flex('none'),
  /** The box around the heading and the subheading. */
  titles: css()
    // It has first call on free space, but is cut short before anything else wraps.
    .flex(1000, 1, rem(5))
    .minInlineSize(0)
    .maxInlineSize('max-content'),
  /** The heading. */
  heading: oneLine
    .merge(headingType())
    .color('inherit')
    .fontSize(token.fontSize[4])
    .fontWeight(token.fontWeight.bold),
  /** The line under the heading. */
  subheading: oneLine.color(token.color.textMuted).fontSize(token.fontSize[2]),
  /** The children. In a narrow bar they have a row of their own. */
  content: group
    .flex(1, 1, 'auto')
    .flexWrap('wrap')
    .minInlineSize(0)
    // Navigation stands further from the heading than its items do from one another.
    .state(':not(:first-child)', css().marginInlineStart(token.space[3]))
    .containerQuery(
      '(width < 34rem)',
      css()
        .order(1)
        .flexBasis(percent(100))
        .state(':not(:first-child)', css().marginInlineStart(0)),
    ),
  /** What sits at the far end. */
  trailing: group.flexWrap('wrap').justifyContent('end').marginInlineStart('auto'),
});
