import { Element } from 'tansy-ui/core';
import { Rating } from 'tansy-ui/elements';

export default class Average extends Element {
  view() {
    return Rating.build()
      .label('Average rating')
      .hint('4.4 from 212 reviews')
      .value(4.4)
      .size('large')
      .readonly();
  }
}
