import { Element } from 'tansy-ui/core';
import { Button, Dialog } from 'tansy-ui/elements';

export default class Shortcuts extends Element<'open'> {
  dialog = Dialog.build()
    .heading('Keyboard')
    .add('Escape closes this dialog, and the focus goes back to its button.')
    .init(this.orders);

  update() {
    this.dialog.set({ open: true });
  }

  view() {
    const button = Button.build().label('Keyboard help').variant('outline');
    return [button.on('click', () => 'open'), this.dialog];
  }
}
