import { token } from 'tansy-ui/elements';
import { type Child, css, em, html, rem } from 'tansy-ui/html';
import { hrefOf, slugOf } from '../router.js';
import { ring, WIDE } from '../shell/shell.styles.js';

const headingStyle = css()
  .margin(0)
  .fontWeight(token.fontWeight.bold)
  .lineHeight(token.lineHeight.tight);

/** Keeps English punctuation at the right end when the page runs the other way. */
export const english = css().unicodeBidi('plaintext').state(':dir(rtl)', css().textAlign('right'));

const textStyle = english
  .maxInlineSize(rem(44))
  .color(token.color.textMuted)
  .textWrap('pretty')
  .margin(token.space[2], 0, token.space[4]);

/** A page's heading. It takes the focus when the page changes, and being no control, has no ring. */
export const title = html
  .h1()
  .tabindex(-1)
  .style(
    headingStyle
      .fontSize(token.fontSize[7])
      .letterSpacing(em(-0.025))
      .outline('none')
      .media(WIDE, css().fontSize(token.fontSize[8])),
  );

/** The heading of a section. */
const heading = html
  .h2()
  .style(
    headingStyle
      .marginBlockStart(token.space[7])
      .fontSize(token.fontSize[6])
      .letterSpacing(em(-0.015)),
  );

/** The heading of a part of a section. */
export const subheading = html
  .h3()
  .style(headingStyle.marginBlockStart(token.space[6]).fontSize(token.fontSize[5]));

/** Code inside a sentence. */
const code = html
  .code()
  .style(
    css()
      .padding(em(0.1), em(0.3))
      .borderRadius(token.radius.small)
      .fontFamily(token.font.mono)
      .fontSize(em(0.875))
      .color(token.color.text)
      .background(token.color.neutralSoft)
      .overflowWrap('anywhere')
      .boxDecorationBreak('clone'),
  );

/** Text in which backticks mark code. */
export function withCode(text: string): Child {
  return text
    .replace(/\{@link (\w+)\}/g, '`$1`')
    .split('`')
    .map((piece, index) => (index % 2 ? code.add(piece) : piece));
}

/** A paragraph, in which backticks mark code. */
export function paragraph(text: string) {
  return html.p().style(textStyle).add(withCode(text));
}

const anchor = css()
  .color('inherit')
  .textDecoration('none')
  .borderRadius(token.radius.small)
  .focusVisible(ring)
  .state(
    ':hover, :focus-visible',
    css().after(css().content('"#" / ""').marginInlineStart(em(0.3)).color(token.color.textMuted)),
  );

/** The heading of a section of the page at `path`, which is also a link to it. */
export function section(path: string, text: string, level: 2 | 3 = 2) {
  const id = slugOf(text);
  return (level === 2 ? heading : subheading)
    .id(id)
    .add(html.a().href(hrefOf(path, id)).style(anchor).add(text));
}

/** The larger paragraph under a page's heading. */
export function lead(text: string) {
  return paragraph(text).style(
    css().fontSize(token.fontSize[5]).marginBlock(token.space[3], token.space[5]),
  );
}
