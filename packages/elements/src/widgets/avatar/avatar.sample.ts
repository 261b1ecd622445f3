import { label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Avatar: { props: { label } },
};
