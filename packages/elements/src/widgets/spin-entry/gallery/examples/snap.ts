import { Element } from 'tansy-ui/core';
import { SpinEntry } from 'tansy-ui/elements';

export default class Snap extends Element {
  view() {
    return SpinEntry.build()
      .label('Minutes')
      .hint('Rounds to a quarter of an hour.')
      .min(0)
      .step(15)
      .defaultValue(30)
      .snap()
      .wheel();
  }
}
