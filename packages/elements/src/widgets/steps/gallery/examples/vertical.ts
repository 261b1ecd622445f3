import { Element } from 'tansy-ui/core';
import { Steps } from 'tansy-ui/elements';

export default class Vertical extends Element {
  view() {
    return Steps.build()
      .label('Delivery')
      .orientation('vertical')
      .value(2)
      .items([
        { label: 'Packed', hint: 'Monday' },
        { label: 'Collected', error: 'A day late' },
        { label: 'On its way' },
        { label: 'Delivered' },
      ]);
  }
}
