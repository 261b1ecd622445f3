import { defineParts } from '@tansy/core';
import { css, em, percent, px, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase, headingSpacing } from '../../shared/base/shared.styles.js';

const hairline = `${token.borderWidth.thin} solid ${token.color.border}`;
const heading = css()
  .margin(em(1.6), 0, em(0.6))
  .color('inherit')
  .fontSize(em(1))
  .fontWeight(token.fontWeight.bold)
  .lineHeight(token.lineHeight.tight);
const rules: Record<string, Style> = {
  'p, ul, ol, pre, blockquote, [data-scrolls]': css().margin(0, 0, em(1)),
  '[data-depth]': heading
    .fontFamily('var(--tansy-font-heading, inherit)')
    .letterSpacing(headingSpacing('inherit')),
  '[data-depth="1"]': css().fontSize(em(1.75)).letterSpacing(headingSpacing('-0.02em')),
  '[data-depth="2"]': css().fontSize(em(1.375)).letterSpacing(headingSpacing('-0.015em')),
  '[data-depth="3"]': css().fontSize(em(1.125)),
  'ul, ol': css().padding(0).paddingInlineStart(em(1.5)).listStyle('revert'),
  'li > :is(ul, ol)': css().margin(0),
  'li + li, li > :is(ul, ol) > li': css().marginBlockStart(em(0.25)),
  'ul > li:has(> input, > p > input)': css().listStyle('none').marginInlineStart(em(-1.25)),
  input: css().margin(0).marginInlineEnd(em(0.5)).verticalAlign(em(-0.125)),
  'a[href]': css()
    .color(token.color.accentText)
    .textDecoration('underline')
    .textUnderlineOffset(em(0.15)),
  'strong, th': css().fontWeight(token.fontWeight.bold),
  code: css()
    .padding(em(0.1), em(0.3))
    .borderRadius(token.radius.small)
    .backgroundColor(token.color.neutralSoft)
    .color('inherit')
    .fontFamily(token.font.mono)
    .fontSize(em(0.875)),
  pre: css()
    .padding(token.space[3], token.space[4])
    .overflowX('auto')
    .borderRadius(token.radius.medium)
    .backgroundColor(token.color.neutralSoft)
    .fontFamily('revert')
    .fontSize(em(1))
    .direction('ltr'),
  'pre code': css().padding(0).background('none'),
  blockquote: css()
    .paddingInlineStart(em(1))
    .borderInlineStart(px(3), 'solid', token.color.border)
    .color(token.color.textMuted),
  hr: css().margin(em(1.5), 0).border(0).borderBlockStart(hairline).color('inherit').opacity(1),
  img: css().display('inline').maxInlineSize(percent(100)).verticalAlign('baseline'),
  '[data-scrolls]': css().overflowX('auto'),
  table: css().minInlineSize(percent(100)).borderCollapse('collapse').overflowWrap('normal'),
  'th, td': css()
    .padding(token.space[2], token.space[3])
    .borderBlockEnd(hairline)
    .textAlign('start')
    .verticalAlign('top'),
  sup: css().lineHeight(0),
  '[data-footnotes]': css()
    .marginBlockStart(em(2))
    .paddingBlockStart(em(1))
    .borderBlockStart(hairline)
    .color(token.color.textMuted)
    .fontSize(em(0.875)),
  '[data-footnotes] :is(p, ol):last-child': css().marginBlockEnd(0),
  ':focus-visible': focusRing,
};

/** The parts of a Markdown. */
export const markdownParts = defineParts('markdown', {
  /** The box around the document. Style what is in it by selector. */
  root: Object.entries(rules)
    .reduce(
      (style, [selector, own]) => style.selector(`& :where(${selector})`, own),
      typeBase.minInlineSize(0).lineHeight(1.6).overflowWrap('break-word'),
    )
    .child(':first-child', css().marginBlockStart(0))
    .child(':last-child', css().marginBlockEnd(0)),
  /** Says why a document is not shown. */
  error: css().color(token.color.dangerText),
});
