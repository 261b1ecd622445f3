import { Element } from 'tansy-ui/core';
import { Button, Column, Label, Row, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

export default class Order extends Element<FormData> {
  sent = '';

  update(data: FormData) {
    this.sent = `Ordered: ${Number(data.get('pots'))}`;
  }

  view() {
    const pots = SpinEntry.build()
      .label('Pots')
      .name('pots')
      .min(1)
      .defaultValue(3)
      .required();
    const submit = Button.build().label('Order').type('submit');
    const reset = Button.build()
      .label('Reset')
      .type('reset')
      .variant('soft')
      .tone('neutral');
    const note = html.output().add(Label.build().muted().text(this.sent));
    const actions = Row.build().gap(2).align('center').add(submit, reset, note);
    const form = html.form().add(Column.build().gap(4).add(pots, actions));
    return form.on('submit', (event) => {
      event.preventDefault();
      return new FormData(event.currentTarget);
    });
  }
}
