import { Breadcrumb } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Breadcrumb. */
export default {
  category: 'Navigation',
  widgets: { Breadcrumb },
  summary: 'The way from the top of a site to the current page.',
  sample: { items: [{ label: 'Home', href: '#/' }, { label: 'Seeds' }], label: 'Sample path' },
  specimen: { label: 'Parts of a path' },
  board: (scheme) => ({ label: `Path, ${scheme}` }),
  examples: [
    {
      file: 'path.ts',
      heading: 'A path',
      text: 'The last place is marked as the current page.',
    },
  ],
} satisfies GalleryPage;
