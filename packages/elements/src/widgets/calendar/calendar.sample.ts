import { click, dates, forward } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Calendar: {
    ...dates,
    use: [click('[data-date="2024-05-18"]')],
    control: {
      props: { min: '2024-01-01', max: '2024-12-31' },
      role: 'group',
      a: '2024-05-17',
      b: '2024-05-18',
      edit: (rtl) => ['Tab', 'Tab', 'Tab', 'Tab', ...forward(rtl), 'Enter'],
      shown: () => document.querySelector('[data-chosen]').dataset.date,
      asTag: { edit: ['ArrowRight', 'Enter'] },
    },
  },
};
