import { Entry } from 'tansy-ui/elements';
import { click, label, trees } from '../../testing/sample-parts.fixture.js';

export const samples = {
  DataTable: {
    props: {
      label,
      selectable: true,
      rows: trees((_, index) => ({ height: index * 7 })),
      rowKey: ({ value }) => value,
      columns: [
        { key: 'label', label: 'Tree', editor: Entry.build() },
        { key: 'height', label: 'Height' },
      ],
    },
    use: [click('[role=columnheader]:last-child'), ['focus', '[role=gridcell]:nth-child(2)'], 'F2'],
    raises: 'sort',
    states: {
      'with many rows': {
        rows: Array.from({ length: 500 }, (_, value) => ({
          value,
          label: `Tree ${value}`,
          height: value,
        })),
      },
      'with no rows': { rows: [] },
    },
    vary: { pageSize: [1, 3], filter: ['', 'a', 'zz'], maxHeight: [120, '20rem'] },
  },
};
