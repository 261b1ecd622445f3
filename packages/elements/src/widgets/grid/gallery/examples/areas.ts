import { Element } from 'tansy-ui/core';
import { Grid, token } from 'tansy-ui/elements';
import { presets, rem } from 'tansy-ui/html';

const root = presets
  .center()
  .minBlockSize(rem(3.5))
  .borderRadius(token.radius.medium)
  .color(token.color.accentText)
  .background(token.color.accentSoft);

export default class Areas extends Element {
  view() {
    const names = ['head', 'nav', 'main', 'aside'];
    return Grid.build()
      .areas([
        'head / nav / main',
        'head head / nav main',
        'head head head / nav main aside',
      ])
      .columns([1, '8rem 1fr', '8rem 1fr 10rem'])
      .gap([2, 3])
      .add(names.map((name) => Grid.item(name).area(name).styles({ root })));
  }
}
