import { Element } from 'tansy-ui/core';
import { Button, Callout, Column } from 'tansy-ui/elements';

export default class Tones extends Element {
  view() {
    const retry = Button.build().label('Retry').size('small').tone('danger');
    return Column.build()
      .gap(3)
      .add(
        Callout.build().add('Orders placed before noon leave the same day.'),
        Callout.build().tone('success').add('Your address has been saved.'),
        Callout.build()
          .tone('warning')
          .heading('Frost tonight')
          .add('Bring the seedlings in.'),
        Callout.build().tone('danger').trailing(retry).add('The payment failed.'),
      );
  }
}
