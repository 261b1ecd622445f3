import { Rating } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Rating. */
export default widgetPage({
  path: 'rating',
  category: 'Forms',
  widgets: { Rating },
  summary: 'A row of stars, to give a rating or to show one.',
  keys: [
    ['Right, Down', 'Add a star.'],
    ['Left, Up', 'Take one away.'],
    ['Backspace, Delete', 'Take the rating back, if it is clearable.'],
  ],
  examples: [
    {
      file: 'rating/review.ts',
      heading: 'Giving a rating',
      text: 'With no rating, the value is `null`.',
    },
    {
      file: 'rating/average.ts',
      heading: 'Showing an average',
      text: 'A fraction fills part of a star.',
    },
  ],
});
