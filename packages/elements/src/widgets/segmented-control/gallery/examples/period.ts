import { atom, Element } from 'tansy-ui/core';
import { SegmentedControl } from 'tansy-ui/elements';

export default class Period extends Element {
  days = atom(30);

  view() {
    return SegmentedControl.build<number>()
      .label('Period')
      .bind(this.days)
      .hint(`Showing ${this.days.get()} days.`)
      .options([
        { value: 7, label: 'Week' },
        { value: 30, label: 'Month' },
        { value: 90, label: 'Quarter' },
        { value: 365, label: 'Year', disabled: true },
      ]);
  }
}
