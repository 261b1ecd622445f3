import { Element } from 'tansy-ui/core';
import { Rating } from 'tansy-ui/elements';

export default class Review extends Element {
  view() {
    return Rating.build()
      .label('Your rating')
      .hint('Press the same star again to clear it.')
      .defaultValue(3)
      .clearable();
  }
}
