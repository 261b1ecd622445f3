import { Element } from 'tansy-ui/core';
import { Select } from 'tansy-ui/elements';

type Msg = { days: number | null };

const options = [
  { value: 0, label: 'On the day' },
  { value: 1, label: 'A day before' },
  { value: 7, label: 'A week before' },
];

export default class Reminder extends Element<Msg> {
  days: number | null = 1;

  update({ days }: Msg) {
    this.days = days;
  }

  view() {
    return Select.build<number>()
      .label('Reminder')
      .hint(`The value is ${this.days}.`)
      .placeholder('None')
      .options(options)
      .value(this.days)
      .clearable()
      .on('change', (days) => ({ days }));
  }
}
