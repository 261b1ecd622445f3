import { Mail, Pencil } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Button, HeaderBar, Icon } from 'tansy-ui/elements';

export default class Inbox extends Element {
  view() {
    return HeaderBar.build()
      .heading('Inbox')
      .subheading('3 unread')
      .level(3)
      .leading(Icon.build().icon(Mail).size('medium').tone('accent'))
      .trailing(Button.build().label('Write').icon(Pencil));
  }
}
