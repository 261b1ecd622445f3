import { checkedIn, forward, inRange, toggle } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Rating: {
    ...toggle,
    vary: { max: [1, 3, 10], defaultValue: [null, 1] },
    valid: (stars, { max = 5 }) => inRange(stars, { min: 1, max }),
    control: {
      role: 'radiogroup',
      a: 2,
      b: 3,
      edit: forward,
      shown: (group) => checkedIn(group)[0] + 1,
    },
  },
};
