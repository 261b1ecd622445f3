import { Element } from 'tansy-ui/core';
import { Checkbox, Column } from 'tansy-ui/elements';

export default class States extends Element {
  view() {
    const box = Checkbox.build();
    return Column.build()
      .gap(3)
      .add(
        box
          .label('Send me the newsletter')
          .hint('One email a month.')
          .defaultChecked(),
        box.label('I accept the terms').required(),
        box.label('Gift wrap').error('Plants cannot be wrapped.'),
        box.label('Address confirmed').defaultChecked().readonly(),
        box.label('Deliver today').disabled(),
      );
  }
}
