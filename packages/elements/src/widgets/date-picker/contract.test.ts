import { byRole, press } from '@tansy/tools/testing';
import { controlContract } from '../../testing/control-contract.fixture.js';
import { DatePicker } from './date-picker.js';

controlContract('DatePicker', {
  build: () => DatePicker.build(),
  role: 'textbox',
  a: '2024-05-17',
  b: '2025-05-17',
  submits: [['2024-05-17'], ['2025-05-17']],
  async edit() {
    for (const key of ['End', 'Backspace', '5', 'Tab']) await press(key);
  },
  shown: () => byRole('textbox').value.replace(/(..)\/(..)\/(....)/, '$3-$1-$2'),
});
