import { Element } from 'tansy-ui/core';
import { HeaderBar, token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';

const root = css()
  .border('none')
  .borderRadius(token.radius.large)
  .background(token.color.accentSoft);
const heading = css().color(token.color.accentText);

export default class Restyled extends Element {
  view() {
    return HeaderBar.build()
      .heading('Spring sowing')
      .level(3)
      .styles({ root, heading });
  }
}
