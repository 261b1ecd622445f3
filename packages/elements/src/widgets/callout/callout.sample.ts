import { children, heading } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Callout: { props: { heading, children } },
};
