import { icon } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Icon: { props: { icon } },
};
