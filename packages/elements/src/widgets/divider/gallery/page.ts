import { Divider } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Divider. */
export default {
  category: 'Layout',
  widgets: { Divider },
  summary: 'A line between things.',
  sample: { label: 'or' },
  examples: [
    {
      file: 'kinds.ts',
      heading: 'Across and upright',
      text: 'It has no margin of its own: the gap of the layout around it gives the space.',
    },
  ],
} satisfies GalleryPage;
