import { Element } from 'tansy-ui/core';
import { TextArea } from 'tansy-ui/elements';

export default class Grows extends Element {
  view() {
    return TextArea.build()
      .label('Delivery notes')
      .rows(2)
      .maxRows(6)
      .placeholder('Where can we leave it?');
  }
}
