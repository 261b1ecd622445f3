import { Element } from 'tansy-ui/core';
import { Column, Label } from 'tansy-ui/elements';

export default class Hierarchy extends Element {
  view() {
    const column = Column.build().gap(1);
    return column.add(
      Label.build().text('Common tansy').size('large').weight('bold'),
      Label.build().text('Yellow, button-like flowers in flat clusters.'),
      Label.build().text('Blooms from July to September').size('small').muted(),
    );
  }
}
