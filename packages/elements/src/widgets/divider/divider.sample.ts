import { label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Divider: { props: { label } },
};
