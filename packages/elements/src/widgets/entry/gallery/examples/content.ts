import { Search } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Entry, Icon, Row } from 'tansy-ui/elements';

export default class Content extends Element {
  view() {
    return Row.build()
      .gap(4)
      .wrap()
      .add(
        Entry.build()
          .label('Search')
          .type('search')
          .defaultValue('yarrow')
          .leading(Icon.build().icon(Search)),
        Entry.build()
          .label('Shop address')
          .leading('https://')
          .trailing('.example')
          .defaultValue('seeds'),
      );
  }
}
