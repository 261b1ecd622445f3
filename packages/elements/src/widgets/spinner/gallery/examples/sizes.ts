import { Element } from 'tansy-ui/core';
import { Label, Row, Spinner } from 'tansy-ui/elements';

export default class Sizes extends Element {
  view() {
    const spinner = Spinner.build().tone('accent');
    return Row.build()
      .gap(5)
      .align('center')
      .add(
        spinner.size('small'),
        spinner.size('medium'),
        spinner.size('large'),
        Label.build().muted().add(Spinner.build().label('Saving'), ' Saving…'),
      );
  }
}
