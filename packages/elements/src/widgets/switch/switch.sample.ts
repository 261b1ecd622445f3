import { toggle, toggleControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Switch: { ...toggle, control: { ...toggleControl, role: 'switch' } },
};
