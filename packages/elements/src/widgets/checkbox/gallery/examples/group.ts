import { atom, Element } from 'tansy-ui/core';
import { Checkbox, CheckboxGroup, Column } from 'tansy-ui/elements';

export default class Herbs extends Element {
  herbs = [
    { value: 'basil', label: 'Basil', hint: 'Needs a warm window.' },
    { value: 'mint', label: 'Mint' },
    { value: 'thyme', label: 'Thyme' },
  ];
  chosen = atom(['mint']);

  view() {
    const count = this.chosen.get().length;
    const all = Checkbox.build()
      .label('All herbs')
      .checked(count === this.herbs.length)
      .mixed(count > 0)
      .on('change', (checked) =>
        this.chosen.set(checked ? this.herbs.map((herb) => herb.value) : []),
      );
    const group = CheckboxGroup.build()
      .label('Herbs')
      .options(this.herbs)
      .bind(this.chosen);
    return Column.build().gap(3).add(all, group);
  }
}
