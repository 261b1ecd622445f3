import { box, children } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Column: box,
  FlexItem: { props: { children }, vary: { grow: [0, 2], order: [-1, 1], basis: ['4rem'] } },
  Flexbox: box,
  Row: box,
};
