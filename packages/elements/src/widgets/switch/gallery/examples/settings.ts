import { atom, Element } from 'tansy-ui/core';
import { Column, Switch } from 'tansy-ui/elements';

export default class Settings extends Element {
  reminders = atom(true);

  view() {
    const weekends = Switch.build()
      .label('Also at weekends')
      .disabled(!this.reminders.get());
    return Column.build()
      .gap(3)
      .add(
        Switch.build()
          .label('Watering reminders')
          .hint('Sent at eight in the morning.')
          .bind(this.reminders),
        weekends,
      );
  }
}
