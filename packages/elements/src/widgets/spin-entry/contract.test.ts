import { byRole, press } from '@tansy/tools/testing';
import { controlContract } from '../../testing/control-contract.fixture.js';
import { SpinEntry } from './spin-entry.js';

controlContract('SpinEntry', {
  build: () => SpinEntry.build(),
  role: 'spinbutton',
  a: 4,
  b: 5,
  submits: [['4'], ['5']],
  edit: () => press('ArrowUp'),
  shown: () => Number(byRole('spinbutton').value),
});
