import { Tag } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Tag. */
export default {
  category: 'Display',
  widgets: { Tag },
  summary: 'A keyword or a filter, which may be removable.',
  keys: [
    ['Enter, Space', 'On its button, ask for it to be removed. The focus goes to the next Tag.'],
  ],
  sample: { label: 'Perennial', removable: true },
  examples: [
    {
      file: 'removable.ts',
      heading: 'Removable',
      text: 'A Tag only asks. It goes when your view leaves it out.',
    },
  ],
} satisfies GalleryPage;
