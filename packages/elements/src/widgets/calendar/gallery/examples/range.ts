import { Element } from 'tansy-ui/core';
import { Calendar } from 'tansy-ui/elements';

export default class Stay extends Element {
  view() {
    return Calendar.build()
      .label('Your stay')
      .range()
      .defaultValue('2027-08-11/2027-08-19');
  }
}
