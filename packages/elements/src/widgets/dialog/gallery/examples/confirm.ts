import { Element } from 'tansy-ui/core';
import { Button, Column, Dialog, Label, Row } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

type Msg = 'ask' | 'delete' | 'keep';

export default class Confirm extends Element<Msg> {
  open = false;
  deleted = false;

  update(msg: Msg) {
    this.open = msg === 'ask';
    this.deleted = msg === 'delete';
  }

  view() {
    const answer = Button.build().type('submit');
    const answers = Row.build()
      .gap(2)
      .justify('end')
      .add(
        answer.label('Keep it').variant('soft').tone('neutral'),
        answer.label('Delete').value('yes').tone('danger'),
      );
    const content = Column.build().gap(5).add('This cannot be undone.', answers);
    const dialog = Dialog.build()
      .heading('Delete the draft?')
      .size('small')
      .open(this.open)
      .on('close', ({ value }) => (value === 'yes' ? 'delete' : 'keep'))
      .add(html.form().method('dialog').add(content));

    const ask = Button.build()
      .label('Delete draft')
      .variant('soft')
      .tone('danger')
      .on('click', () => 'ask');
    const note = Label.build()
      .muted()
      .text(this.deleted ? 'Deleted.' : '');
    return Row.build()
      .gap(3)
      .align('center')
      .add(ask, html.output().add(note), dialog);
  }
}
