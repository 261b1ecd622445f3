import { oneOf, oneOfControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  SegmentedControl: { ...oneOf, control: oneOfControl },
};
