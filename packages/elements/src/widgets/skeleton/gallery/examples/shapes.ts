import { html } from 'tansy-ui/html';
import { Element } from 'tansy-ui/core';
import { Column, Flexbox, Row, Skeleton } from 'tansy-ui/elements';

export default class Shapes extends Element {
  view() {
    const person = Row.build()
      .gap(3)
      .align('center')
      .add(
        Skeleton.build().shape('circle'),
        Flexbox.item(Skeleton.build().lines(2)).grow(1),
      );
    const content = Column.build()
      .gap(4)
      .add(person, Skeleton.build().shape('block').height('6rem'));
    return html.div().aria('busy', true).add(content);
  }
}
