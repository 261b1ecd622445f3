import { Element } from 'tansy-ui/core';
import { Entry, Fieldset } from 'tansy-ui/elements';

export default class Group extends Element {
  view() {
    return Fieldset.build()
      .label('Delivery address')
      .hint('We deliver on weekdays.')
      .add(
        Entry.build().label('Street').autocomplete('street-address'),
        Entry.build().label('Town').autocomplete('address-level2'),
      );
  }
}
