import { icon } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Badge: { props: { text: 'New', icon } },
};
