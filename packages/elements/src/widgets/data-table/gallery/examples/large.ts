import { atom, Element } from 'tansy-ui/core';
import { Badge, DataTable, Entry, type TableColumn } from 'tansy-ui/elements';
import { css, html, percent, rem } from 'tansy-ui/html';

const TOWNS = [
  'Zürich',
  'Lisbon',
  'Nairobi',
  'Osaka',
  'São Paulo',
  'Quito',
  'Łódź',
];
const order = (_: unknown, index: number) => ({
  id: `Order ${index + 1}`,
  town: TOWNS[(index * 5) % TOWNS.length]!,
  placed: new Date(2025, 0, 1 + ((index * 37) % 365)),
  paid: index % 5 !== 2,
  total: ((index * 7919) % 50_000) / 100 + 5,
});
type Order = ReturnType<typeof order>;

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const columns: TableColumn<Order>[] = [
  { key: 'id', label: 'Order', pinned: 'start', width: 130 },
  { key: 'town', label: 'Town' },
  { key: 'placed', label: 'Placed', filterable: false },
  {
    id: 'status',
    label: 'Status',
    value: ({ paid }) => (paid ? 'Paid' : 'Due'),
    cell: ({ paid }) =>
      Badge.build()
        .tone(paid ? 'success' : 'warning')
        .text(paid ? 'Paid' : 'Due'),
  },
  {
    key: 'total',
    label: 'Total',
    filterable: false,
    format: (total) => euros.format(total),
  },
];

export default class Large extends Element {
  rows = Array.from({ length: 100_000 }, order);
  search = atom('');

  view() {
    return html
      .div()
      .style(
        css()
          .display('flex')
          .flexDirection('column')
          .gap(rem(1))
          .inlineSize(percent(100)),
      )
      .add(
        Entry.build().label('Search orders').type('search').bind(this.search),
        DataTable.build<Order>()
          .label('Orders')
          .rows(this.rows)
          .columns(columns)
          .filter(this.search.get())
          .selectable()
          .maxHeight(360)
          .exportName('orders.csv'),
      );
  }
}
