import { text, textControl } from '../../testing/sample-parts.fixture.js';

export const samples = {
  TextArea: {
    ...text,
    vary: { ...text.vary, rows: [1, 3], maxRows: [3, 6] },
    control: textControl,
  },
};
