import { Badge } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Badge. */
export default {
  category: 'Display',
  widgets: { Badge },
  summary: 'A small status or count.',
  sample: { text: 'In stock' },
  board: false,
  examples: [
    {
      file: 'tones.ts',
      heading: 'Tones and variants',
      text: 'Let the words say what the colour does.',
    },
  ],
} satisfies GalleryPage;
