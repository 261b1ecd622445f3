import { oneOf, oneOfControl } from '../../testing/sample-parts.fixture.js';

const numbered = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];

export const samples = {
  RadioGroup: {
    ...oneOf,
    control: { ...oneOfControl, asTag: [{}, { props: { options: numbered }, a: 1, b: 2 }] },
  },
};
