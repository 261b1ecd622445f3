import { Element } from 'tansy-ui/core';
import { TextArea } from 'tansy-ui/elements';

export default class Counter extends Element {
  view() {
    return TextArea.build()
      .label('Gift message')
      .defaultValue('Sow in spring, and stand well back.')
      .maxLength(80)
      .counter()
      .hint('We print it on a card.');
  }
}
