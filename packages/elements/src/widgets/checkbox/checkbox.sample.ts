import { toggle, toggleControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Checkbox: { ...toggle, control: { ...toggleControl, role: 'checkbox' } },
};
