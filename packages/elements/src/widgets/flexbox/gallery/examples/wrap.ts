import { Element } from 'tansy-ui/core';
import { Button, Row } from 'tansy-ui/elements';

const herbs = [
  'Tansy',
  'Yarrow',
  'Feverfew',
  'Chamomile',
  'Mugwort',
  'Lovage',
  'Borage',
];

export default class Wrap extends Element {
  view() {
    const tag = Button.build().variant('soft').tone('neutral').size('small');
    const tags = herbs.map((herb) => tag.label(herb));
    return Row.build().wrap().gap(2).add(tags);
  }
}
