import { click, label, trees } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Steps: {
    props: {
      label,
      items: trees((_, index) => ({ hint: 'Soon', ...(index === 1 && { error: 'Failed' }) })),
      value: 2,
      interactive: true,
    },
    use: [click('button')],
    raises: 'select',
    vary: { value: [0, 1, 4] },
  },
};
