import { children, heading } from '../../testing/sample-parts.fixture.js';

export const samples = {
  HeaderBar: { props: { heading, children } },
};
