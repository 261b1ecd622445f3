import { toggle, toggleControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Checkbox: {
    ...toggle,
    states: { mixed: { mixed: true } },
    control: { ...toggleControl, role: 'checkbox' },
  },
};
