import { label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  ProgressBar: { props: { label, value: 0.5 }, vary: { value: [null, 0, 1, 500], max: [1, 50] } },
};
