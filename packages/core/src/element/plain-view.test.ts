import { byRole, click, expect, run, show } from '@tansy/tools/testing';
import { defineParts, Element } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';
import { PlainView } from './plain-view.js';

let made = 0;

class Chip extends PlainView {
  static props = { text: { default: 'Chip' } };
  static parts = defineParts('chip', { root: css().order(1) });
  counted = made++;
  view() {
    const button = html.button().part(Chip.parts.root);
    return [
      button.on('click', () => this.raise('remove', 7)).add(this.props.text),
      this.props.children,
    ];
  }
}

const chip = Chip.build()
  .styles({ root: css().order(2) })
  .on('remove', (value) => value)
  .onPart('root', 'click', () => 'part');

describe('PlainView', () => {
  it('has props, parts, events and content inline, with no Element', async () => {
    const { messages } = show(() =>
      chip.add(
        html
          .button()
          .on('click', () => 'content')
          .add('Inner'),
      ),
    );
    for (const name of ['Chip', 'Inner']) await click(byRole('button', name));
    expect([messages, made, getComputedStyle(byRole('button', 'Chip')).order]).to.eql([
      ['part', 7, 'content'],
      0,
      '2',
    ]);
  });

  it('works as a held Element too', async () => {
    const messages = [];
    class Holder extends Element {
      held = chip.init(this.orders);
      update = (message) => messages.push(message);
      view = () => this.held;
    }
    run(Holder);
    await click(byRole('button'));
    expect(messages).to.have.members(['part', 7]);
  });
});
