import { Element } from 'tansy-ui/core';
import {
  Button,
  DataTable,
  Entry,
  Select,
  SpinEntry,
  type TableEdit,
} from 'tansy-ui/elements';

interface Seed {
  id: number;
  name: string;
  packets: number | null;
  season: string;
}
type Msg = { type: 'edit'; edit: TableEdit<Seed> } | { type: 'remove'; seed: Seed };

const seasons = ['Spring', 'Summer', 'Autumn'].map((label) => ({
  value: label,
  label,
}));

export default class Editing extends Element<Msg> {
  seeds: Seed[] = [
    { id: 1, name: 'Broad bean', packets: 12, season: 'Autumn' },
    { id: 2, name: 'Radish', packets: 40, season: 'Spring' },
    { id: 3, name: 'Fennel', packets: 3, season: 'Summer' },
  ];

  update(msg: Msg) {
    if (msg.type === 'remove') {
      this.seeds = this.seeds.filter((seed) => seed !== msg.seed);
    } else {
      const { row, key, value } = msg.edit;
      this.seeds = this.seeds.map((seed) =>
        seed === row ? { ...seed, [key]: value } : seed,
      );
    }
  }

  view() {
    const remove = Button.build().size('small').variant('ghost').label('Remove');
    return DataTable.build<Seed, Msg>()
      .label('Seeds')
      .rows(this.seeds)
      .columns([
        { key: 'name', label: 'Name', editor: Entry.build().required() },
        { key: 'packets', label: 'Packets', editor: SpinEntry.build().min(0) },
        { key: 'season', label: 'Sow in', editor: Select.build().options(seasons) },
        {
          id: 'actions',
          label: 'Actions',
          labelHidden: true,
          pinned: 'end',
          width: 104,
          resizable: false,
          cell: (seed) => remove.on('click', () => ({ type: 'remove', seed })),
        },
      ])
      .empty('No seeds are left.')
      .on('edit', (edit) => ({ type: 'edit', edit }));
  }
}
