import { Element } from 'tansy-ui/core';
import { DatePicker } from 'tansy-ui/elements';

export default class Leave extends Element {
  view() {
    return DatePicker.build()
      .label('Leave')
      .hint('Any days in 2027.')
      .name('leave')
      .range()
      .min('2027-01-01')
      .max('2027-12-31')
      .defaultValue('2027-08-11/2027-08-19');
  }
}
