import { children, heading } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Card: { props: { heading, children } },
};
