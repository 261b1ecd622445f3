import { Card } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Card. */
export default {
  category: 'Display',
  widgets: { Card },
  summary: 'A box for things that belong together.',
  sample: { heading: 'Meadow mix', subheading: '24 species', children: 'Sow in autumn.' },
  examples: [
    {
      file: 'parts.ts',
      heading: 'Heading, content and footer',
      text: 'What you leave out takes no room.',
    },
  ],
} satisfies GalleryPage;
