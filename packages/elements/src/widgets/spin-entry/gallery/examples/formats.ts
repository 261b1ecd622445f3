import { Element } from 'tansy-ui/core';
import { Row, SpinEntry } from 'tansy-ui/elements';

export default class Formats extends Element {
  view() {
    const price = SpinEntry.build()
      .label('Price in Germany')
      .locale('de-DE')
      .defaultValue(1249.5);
    const discount = SpinEntry.build()
      .label('Discount')
      .min(0)
      .max(1)
      .defaultValue(0.15);
    const weight = SpinEntry.build().label('Weight').step(0.1).defaultValue(2.4);
    const row = Row.build().gap(4).wrap();
    return row.add(
      price.format({ style: 'currency', currency: 'EUR' }),
      discount.format({ style: 'percent' }),
      weight.format({ style: 'unit', unit: 'kilogram' }),
    );
  }
}
