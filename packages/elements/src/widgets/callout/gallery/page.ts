import { Callout } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Callout. */
export default {
  category: 'Display',
  widgets: { Callout },
  summary: 'A note that stands out from the page.',
  sample: { heading: 'Frost tonight', children: 'Bring the seedlings in.' },
  examples: [
    {
      file: 'tones.ts',
      heading: 'Tones',
      text: 'Each tone has its own sign. Add `.live()` to one that appears in answer to something, so that screen readers say it.',
    },
  ],
} satisfies GalleryPage;
