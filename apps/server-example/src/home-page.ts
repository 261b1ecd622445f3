import { DataTable } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import type { Plant } from './plants.js';
import type { Href } from './routes.js';

export const homePage = (plants: Plant[], href: Href) => [
  html.h1().add('Seeds to borrow'),
  html.p().add('Take a packet in spring, and bring back seed in autumn.'),
  DataTable.build<Plant>()
    .label('Seeds in stock')
    .rows(plants)
    .columns([
      {
        key: 'name',
        label: 'Name',
        cell: ({ id, name }) => html.a().href(href('plant', { id })).add(name),
      },
      { key: 'sow', label: 'Sow in', width: 116 },
      { key: 'packets', label: 'Packets', width: 100 },
    ]),
];
