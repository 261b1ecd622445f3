import { press } from '@tansy/tools/testing';
import { controlContract } from '../../testing/control-contract.fixture.js';
import { Calendar } from './calendar.js';

controlContract('Calendar', {
  build: () => Calendar.build().min('2024-01-01').max('2024-12-31'),
  role: 'group',
  a: '2024-05-17',
  b: '2024-05-18',
  submits: [['2024-05-17'], ['2024-05-18']],
  async edit(rtl) {
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', rtl ? 'ArrowLeft' : 'ArrowRight', 'Enter'])
      await press(key);
  },
  shown: () => document.querySelector('[data-chosen]').dataset.date,
});
