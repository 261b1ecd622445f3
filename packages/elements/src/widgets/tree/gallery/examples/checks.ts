import { Element } from 'tansy-ui/core';
import { Tree } from 'tansy-ui/elements';

const leaf = (label: string) => ({ value: label, label });
const items = [
  { ...leaf('Herbs'), children: ['Tansy', 'Yarrow', 'Sorrel'].map(leaf) },
  { ...leaf('Grasses'), children: ['Fescue', 'Bent'].map(leaf) },
];

export default class Checks extends Element {
  view() {
    return Tree.build()
      .label('Plants')
      .items(items)
      .selection('checks')
      .defaultExpanded(['Herbs'])
      .defaultValue(['Tansy']);
  }
}
