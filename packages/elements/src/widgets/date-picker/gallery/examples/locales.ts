import { Element } from 'tansy-ui/core';
import { DatePicker, Column } from 'tansy-ui/elements';

export default class Birthdays extends Element {
  view() {
    return Column.build()
      .gap(4)
      .add(
        DatePicker.build().label('Date of birth').autocomplete('bday'),
        DatePicker.build()
          .label('In Germany')
          .locale('de-DE')
          .defaultValue('2001-11-16'),
        DatePicker.build()
          .label('In Egypt')
          .locale('ar-EG')
          .defaultValue('2001-11-16'),
      );
  }
}
