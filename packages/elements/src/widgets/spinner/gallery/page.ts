import { Spinner } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Spinner. */
export default {
  category: 'Display',
  widgets: { Spinner },
  summary: 'A turning ring, for a wait of unknown length.',
  sample: { size: 'medium' },
  examples: [
    {
      file: 'sizes.ts',
      heading: 'Sizes and tones',
      text: 'Without them it takes the size and the colour of the text around it.',
    },
  ],
} satisfies GalleryPage;
