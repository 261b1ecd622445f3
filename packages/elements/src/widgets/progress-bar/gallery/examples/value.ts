import { Element } from 'tansy-ui/core';
import { Column, ProgressBar } from 'tansy-ui/elements';

export default class Value extends Element {
  view() {
    return Column.build()
      .gap(5)
      .add(
        ProgressBar.build().label('Upload').value(64),
        ProgressBar.build()
          .label('Trays sown')
          .value(3)
          .max(8)
          .valueText('3 of 8')
          .tone('success'),
      );
  }
}
