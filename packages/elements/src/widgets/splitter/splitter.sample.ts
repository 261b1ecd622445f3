import { button, inRange, label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Splitter: {
    props: { label, leading: button('One'), trailing: button('Two') },
    use: [['focus', '[role=separator]'], 'ArrowRight'],
    raises: 'change',
    vary: { min: [0, 30], max: [60, 100] },
    valid: (value, { min = 0, max = 100 }) => inRange(value, { min, max }),
  },
};
