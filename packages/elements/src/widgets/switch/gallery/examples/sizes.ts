import { Element } from 'tansy-ui/core';
import { Row, Switch } from 'tansy-ui/elements';

export default class Sizes extends Element {
  view() {
    const toggle = Switch.build().defaultChecked();
    return Row.build()
      .gap(5)
      .align('center')
      .wrap()
      .add(
        toggle.label('Small').size('small'),
        toggle.label('Medium').defaultChecked(false),
        toggle.label('Large').size('large'),
        toggle.label('Read-only').readonly(),
      );
  }
}
