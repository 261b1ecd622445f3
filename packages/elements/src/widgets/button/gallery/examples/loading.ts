import { Element } from 'tansy-ui/core';
import { Button, Row } from 'tansy-ui/elements';

export default class Loading extends Element<'save' | 'cancel'> {
  saving = false;

  update(msg: 'save' | 'cancel') {
    this.saving = msg === 'save';
  }

  view() {
    const save = Button.build().label('Save').loading(this.saving);
    const cancel = Button.build().label('Cancel').variant('ghost').tone('neutral');
    const row = Row.build().gap(3);
    return row.add(
      save.on('click', () => 'save'),
      cancel.on('click', () => 'cancel'),
    );
  }
}
