import { atom, Element } from 'tansy-ui/core';
import { Column, Entry, Tree } from 'tansy-ui/elements';

const items = ['Files', 'Invoices', 'People'].map((area) => ({
  value: area,
  label: area,
  children: ['Read', 'Write', 'Delete'].map((label) => ({
    value: `${area}/${label}`,
    label,
  })),
}));

export default class Rights extends Element {
  search = atom('read');

  view() {
    return Column.build()
      .gap(3)
      .add(
        Entry.build().label('Find a right').type('search').bind(this.search),
        Tree.build()
          .label('Rights')
          .items(items)
          .selection('checks')
          .filter(this.search.get()),
      );
  }
}
