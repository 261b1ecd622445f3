import { text, textControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Entry: { ...text, control: { ...textControl, props: { clearable: true, counter: true } } },
};
