import { Element } from 'tansy-ui/core';
import { Button, Label } from 'tansy-ui/elements';

/** A page whose count outlives a visit. */
export class Counter extends Element<'add'> {
  count = 0;

  update() {
    this.count++;
  }

  view() {
    return [
      Label.build()
        .muted()
        .text('Visit another page and come back. The count stays.'),
      Button.build()
        .label(`Count: ${this.count}`)
        .on('click', () => 'add'),
    ];
  }
}
