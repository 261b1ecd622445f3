import { Inbox } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Column, Icon, Label } from 'tansy-ui/elements';

export default class Empty extends Element {
  view() {
    const column = Column.build().center().gap(2).padding(5);
    return column.add(
      Icon.build().icon(Inbox).size('large').tone('accent'),
      Label.build().text('No messages').weight('medium'),
      Label.build().text('New ones will show here.').muted(),
    );
  }
}
