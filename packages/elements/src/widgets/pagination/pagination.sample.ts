import { click, inRange } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Pagination: {
    props: { count: 20 },
    use: [click('[aria-label^=Next]')],
    raises: 'change',
    vary: { count: [1, 2, 7, 1000], siblings: [0, 2], defaultPage: [1] },
    valid: (page, { count }) => Number.isInteger(page) && inRange(page, { min: 1, max: count }),
  },
};
