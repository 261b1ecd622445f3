import { Element } from 'tansy-ui/core';
import { Column, Divider, Row } from 'tansy-ui/elements';

export default class Kinds extends Element {
  view() {
    const upright = Divider.build().orientation('vertical');
    return Column.build()
      .gap(4)
      .add(
        Row.build().gap(3).add('Seeds', upright, 'Bulbs', upright, 'Tools'),
        Divider.build(),
        'Pay by card',
        Divider.build().label('or'),
        'Pay on delivery',
      );
  }
}
