import { Plus } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Button, Row } from 'tansy-ui/elements';

export default class Sizes extends Element {
  view() {
    const add = Button.build().label('Add task').icon(Plus).variant('soft');
    const row = Row.build().gap(3).align('center').wrap();
    return row.add(add.size('small'), add, add.size('large'), add.labelHidden());
  }
}
