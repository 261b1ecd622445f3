import { Element } from 'tansy-ui/core';
import { Column, Label, Row } from 'tansy-ui/elements';

export default class Order extends Element {
  view() {
    const line = Row.build().justify('space-between');
    const text = Label.build();
    const bold = text.weight('bold');
    const column = Column.build().gap(2);
    return column.add(
      line.add(text.text('Tansy seeds'), text.text('€3.50')),
      line.add(text.text('Clay pot'), text.text('€8.00')),
      line.add(bold.text('Total'), bold.text('€11.50')),
    );
  }
}
