import { Element } from 'tansy-ui/core';
import { Button, Dialog, SpinEntry } from 'tansy-ui/elements';

type Msg = { open: boolean } | { guests: number };

export default class Booking extends Element<Msg> {
  open = false;
  guests = 2;

  update(msg: Msg) {
    if ('open' in msg) this.open = msg.open;
    else this.guests = msg.guests;
  }

  view() {
    const field = SpinEntry.build()
      .label('Guests')
      .min(1)
      .max(8)
      .value(this.guests)
      .on('change', (guests) => ({ guests: guests ?? 1 }));
    const dialog = Dialog.build()
      .heading('Your table')
      .size('small')
      .open(this.open)
      .on('close', () => ({ open: false }))
      .add(field);
    const button = Button.build()
      .label(`Table for ${this.guests}`)
      .on('click', () => ({ open: true }));
    return [button, dialog];
  }
}
