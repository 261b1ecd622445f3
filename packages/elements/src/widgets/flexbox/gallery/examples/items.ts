import { Element } from 'tansy-ui/core';
import { Flexbox, token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';

const tile = css()
  .padding(token.space[3])
  .borderRadius(token.radius.medium)
  .color(token.color.accentText)
  .background(token.color.accentSoft);

export default class Items extends Element {
  view() {
    const item = (text: string) => Flexbox.item(text).styles({ root: tile });
    const box = Flexbox.build().gap(2);
    return box.add(
      item('Fixed').shrink(0),
      item('One share').grow(1).basis(0),
      item('Two shares').grow(2).basis(0),
    );
  }
}
