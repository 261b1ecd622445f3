import { Markdown } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Markdown. */
export default {
  category: 'Data',
  widgets: { Markdown },
  summary: 'CommonMark as GitHub shows it, with tables and footnotes. Raw HTML stays text.',
  sample: { source: 'Sow **thinly**, and water `once`.' },
  examples: [
    {
      file: 'document.ts',
      heading: 'A document',
      text: '`level` says which rank `#` has in your page’s outline.',
    },
  ],
} satisfies GalleryPage;
