import { byRole, press } from '@tansy/tools/testing';
import { controlContract } from '../../testing/control-contract.fixture.js';
import { named } from '../../shared/listbox/choice.fixture.js';
import { Select } from './select.js';

controlContract('Select', {
  build: () => Select.build().options(named('Ash', 'Birch')).clearable(),
  role: 'combobox',
  a: 'Ash',
  b: 'Birch',
  submits: [['Ash'], ['Birch']],
  edit: () => press('ArrowDown', 'ArrowDown', 'Enter'),
  shown: () => byRole('combobox').textContent,
});
