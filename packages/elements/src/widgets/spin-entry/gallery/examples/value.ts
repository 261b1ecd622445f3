import { Element } from 'tansy-ui/core';
import { SpinEntry } from 'tansy-ui/elements';

type Msg = { seats: number | null };

export default class Seats extends Element<Msg> {
  seats: number | null = 4;

  update({ seats }: Msg) {
    this.seats = seats;
  }

  view() {
    return SpinEntry.build()
      .label('Seats')
      .hint(`€${(this.seats ?? 0) * 12} a month`)
      .min(1)
      .max(50)
      .value(this.seats)
      .on('change', (seats) => ({ seats }));
  }
}
