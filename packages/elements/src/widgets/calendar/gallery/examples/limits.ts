import { Element } from 'tansy-ui/core';
import { Calendar } from 'tansy-ui/elements';

const isWeekend = (date: string) => new Date(date).getUTCDay() % 6 === 0;

export default class Delivery extends Element {
  view() {
    return Calendar.build()
      .label('Delivery day')
      .hint('We deliver on weekdays.')
      .min('2027-05-05')
      .max('2027-07-30')
      .blocked(isWeekend)
      .defaultValue('2027-05-18');
  }
}
