import { token } from 'tansy-ui/elements';
import { css, percent } from 'tansy-ui/html';

/** What the pages share. */
export const styles = {
  nav: css()
    .display('flex')
    .gap(token.space[1])
    .paddingBlockEnd(token.space[3])
    .marginBlockEnd(token.space[5])
    .borderBlockEnd(`${token.borderWidth.thin} solid ${token.color.border}`),
  link: css()
    .padding(token.space[2], token.space[3])
    .borderRadius(token.radius.medium)
    .fontWeight(token.fontWeight.medium)
    .color(token.color.textMuted)
    .textDecoration('none')
    .hover(css().background(token.color.neutralSoft))
    .state(
      '[aria-current]',
      css()
        .color(token.color.accentText)
        .background(token.color.accentSoft)
        .media('(forced-colors: active)', css().textDecoration('underline')),
    ),
  heading: css()
    .margin(0)
    .fontSize(token.fontSize[6])
    .lineHeight(token.lineHeight.tight),
  text: css()
    .boxSizing('border-box')
    .inlineSize(percent(100))
    .padding(token.space[2], token.space[3])
    .border(`${token.borderWidth.thin} solid ${token.color.borderStrong}`)
    .borderRadius(token.radius.medium)
    .background(token.color.surface)
    .color('inherit')
    .font('inherit')
    .resize('vertical'),
};
