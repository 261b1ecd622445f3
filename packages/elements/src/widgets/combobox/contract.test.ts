import { byRole, press } from '@tansy/tools/testing';
import { controlContract } from '../../testing/control-contract.fixture.js';
import { named } from '../../shared/listbox/choice.fixture.js';
import { Combobox } from './combobox.js';

const build = () => Combobox.build().options(named('Ash', 'Birch')).clearable();
const edit = () => press('b', 'Enter');

controlContract('Combobox', {
  build,
  edit,
  role: 'combobox',
  a: 'Ash',
  b: 'Birch',
  submits: [['Ash'], ['Birch']],
  shown: () => byRole('combobox').value,
});

controlContract('Combobox with several values', {
  build: () => build().multiple(),
  edit,
  role: 'combobox',
  a: ['Ash'],
  b: ['Ash', 'Birch'],
  submits: [['Ash'], ['Ash', 'Birch']],
  shown: () => [...document.querySelectorAll('[data-part=tag]')].map((tag) => tag.textContent),
});
