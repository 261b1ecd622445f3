import { Element } from 'tansy-ui/core';
import { Row, SpinEntry } from 'tansy-ui/elements';

export default class States extends Element {
  view() {
    const field = SpinEntry.build().defaultValue(12);
    const row = Row.build().gap(4).wrap();
    return row.add(
      field.label('Ordered').readonly(),
      field.label('Returned').disabled(),
      field.label('To ship').error('Only 9 are in stock.'),
    );
  }
}
