import { Rating } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Rating. */
export default {
  category: 'Forms',
  widgets: { Rating },
  summary: 'A row of stars, to give a rating or to show one.',
  keys: [
    ['Right, Down', 'Add a star.'],
    ['Left, Up', 'Take one away.'],
    ['Backspace, Delete', 'Take the rating back, if it is clearable.'],
  ],
  sample: { label: 'Quality', defaultValue: 3 },
  examples: [
    {
      file: 'review.ts',
      heading: 'Giving a rating',
      text: 'With no rating, the value is `null`.',
    },
    {
      file: 'average.ts',
      heading: 'Showing an average',
      text: 'A fraction fills part of a star.',
    },
  ],
} satisfies GalleryPage;
