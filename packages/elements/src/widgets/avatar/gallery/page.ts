import { Avatar } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Avatar. */
export default {
  category: 'Display',
  widgets: { Avatar },
  summary: 'A small picture of a person or a thing, or its initials.',
  sample: { label: 'Seed Library' },
  examples: [
    {
      file: 'kinds.ts',
      heading: 'Pictures and initials',
      text: 'The initials show until the picture has loaded, and stay if it fails.',
    },
  ],
} satisfies GalleryPage;
