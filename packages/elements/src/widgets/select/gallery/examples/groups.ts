import { Element } from 'tansy-ui/core';
import { Select } from 'tansy-ui/elements';

const options = [
  { value: 'basil', label: 'Basil', group: 'Herbs' },
  { value: 'dill', label: 'Dill (sold out)', group: 'Herbs', disabled: true },
  { value: 'balm', label: 'Lemon balm', group: 'Herbs' },
  { value: 'aster', label: 'Aster', group: 'Flowers' },
  { value: 'pea', label: 'Sweet pea', group: 'Flowers' },
];

export default class Seeds extends Element {
  view() {
    return Select.build()
      .label('Seeds')
      .placeholder('Choose a plant')
      .options(options);
  }
}
