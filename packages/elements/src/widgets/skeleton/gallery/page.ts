import { Skeleton } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Skeleton. */
export default {
  category: 'Display',
  widgets: { Skeleton },
  summary: 'Holds the place of content that is loading.',
  sample: { lines: 3, width: '12rem' },
  examples: [
    {
      file: 'shapes.ts',
      heading: 'Shapes',
      text: 'Screen readers do not see it, so mark the region around it as busy.',
    },
  ],
} satisfies GalleryPage;
