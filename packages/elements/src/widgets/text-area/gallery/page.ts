import { TextArea } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about TextArea. */
export default {
  category: 'Forms',
  widgets: { TextArea },
  summary: 'A field for several lines, which grows with its text.',
  sample: { label: 'Notes', ...notes },
  examples: [
    {
      file: 'grows.ts',
      heading: 'Growing',
      text: 'It starts at `rows` lines, and scrolls once it has `maxRows`.',
    },
    {
      file: 'counter.ts',
      heading: 'With a count',
      text: 'A screen reader hears the count as the limit comes near.',
    },
  ],
} satisfies GalleryPage;
