import { Element } from 'tansy-ui/core';
import { Label, Row } from 'tansy-ui/elements';

export default class Tones extends Element {
  view() {
    const status = Label.build().weight('medium');
    const row = Row.build().gap(5).wrap();
    return row.add(
      status.text('New').tone('accent'),
      status.text('In stock').tone('success'),
      status.text('Two left').tone('warning'),
      status.text('Sold out').tone('danger'),
    );
  }
}
