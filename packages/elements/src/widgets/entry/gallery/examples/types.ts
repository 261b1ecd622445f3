import { Element } from 'tansy-ui/core';
import { Entry, Row } from 'tansy-ui/elements';

export default class Types extends Element {
  view() {
    return Row.build()
      .gap(4)
      .wrap()
      .add(
        Entry.build()
          .label('Email')
          .type('email')
          .autocomplete('email')
          .placeholder('you@example.com'),
        Entry.build()
          .label('Password')
          .type('password')
          .defaultValue('tanacetum')
          .hint('At least eight characters.'),
      );
  }
}
