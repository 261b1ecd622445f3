import { Pagination } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Pagination. */
export default {
  category: 'Navigation',
  widgets: { Pagination },
  summary: 'Buttons for the pages of a long list.',
  sample: { count: 12, label: 'Sample pages' },
  specimen: { label: 'Parts of a pagination' },
  board: (scheme) => ({ label: `Pages, ${scheme}`, count: 5 }),
  examples: [
    {
      file: 'pages.ts',
      heading: 'Many pages',
      text: 'The number of buttons never changes, so Next stays under the pointer.',
    },
  ],
} satisfies GalleryPage;
