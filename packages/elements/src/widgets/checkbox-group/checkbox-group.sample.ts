import { checkedIn, oneOf, sizes } from '../../testing/sample-parts.fixture.js';

export const samples = {
  CheckboxGroup: {
    ...oneOf,
    valid: (list) => new Set(list).size === list.length,
    control: {
      props: { options: sizes },
      role: 'group',
      a: ['l'],
      b: ['s', 'l'],
      edit: ['Space'],
      shown: (group) => checkedIn(group).map((index) => sizes[index].value),
    },
  },
};
