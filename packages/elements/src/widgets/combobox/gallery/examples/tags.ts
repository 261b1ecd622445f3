import { Element } from 'tansy-ui/core';
import { Combobox } from 'tansy-ui/elements';
import { css, rem } from 'tansy-ui/html';

const topics = ['Bulbs', 'Compost', 'Pests', 'Pruning', 'Shade', 'Watering'];
const options = topics.map((topic) => ({ value: topic, label: topic }));

export default class Topics extends Element {
  view() {
    return Combobox.build<string, true>()
      .label('Topics')
      .hint('Choose some, or add your own.')
      .multiple()
      .options(options)
      .defaultValue(['Compost', 'Shade'])
      .create((text) => text)
      .styles({ root: css().inlineSize(rem(22)) });
  }
}
