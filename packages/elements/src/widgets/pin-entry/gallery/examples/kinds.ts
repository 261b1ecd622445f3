import { Element } from 'tansy-ui/core';
import { PinEntry, Row } from 'tansy-ui/elements';

export default class Kinds extends Element {
  view() {
    return Row.build()
      .gap(5)
      .wrap()
      .add(
        PinEntry.build().label('PIN').length(4).masked().defaultValue('12'),
        PinEntry.build().label('Voucher').length(5).letters().defaultValue('SEED5'),
      );
  }
}
