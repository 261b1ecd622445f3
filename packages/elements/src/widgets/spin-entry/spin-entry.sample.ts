import { inRange, label, type } from '../../testing/sample-parts.fixture.js';

export const samples = {
  SpinEntry: {
    props: { label, defaultValue: 5 },
    use: [type('12'), 'Enter', 'ArrowUp', ['hold', 'button']],
    raises: 'change',
    vary: {
      min: [-10, 2],
      max: [7, 1000],
      step: [0.1, 3],
      format: [{ style: 'percent' }, { style: 'currency', currency: 'EUR' }],
    },
    valid: inRange,
    control: {
      role: 'spinbutton',
      a: 4,
      b: 5,
      edit: ['ArrowUp'],
      shown: (input) => Number(input.value),
    },
  },
};
