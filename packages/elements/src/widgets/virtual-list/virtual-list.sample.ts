import { label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  VirtualList: {
    props: {
      label,
      items: Array.from({ length: 60 }, (_, index) => ({ value: index, label: `Row ${index}` })),
      itemView: (item) => item.label,
      itemKey: ({ value }) => value,
      height: '6rem',
    },
    states: { 'scrolled to a row': { reveal: 30 } },
    vary: { reveal: [0, 30, 59], height: ['4rem', '20rem'] },
  },
};
