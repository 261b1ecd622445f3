import { HeaderBar } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about HeaderBar. */
export default {
  category: 'Layout',
  widgets: { HeaderBar },
  summary: 'The bar at the top of a page or a panel, with a heading and room for actions.',
  sample: { heading: 'Inbox', subheading: '3 unread', level: 3 },
  examples: [
    {
      file: 'actions.ts',
      heading: 'Heading and actions',
      text: "`leading` and `trailing` take any content. `level` is the heading's rank in the page's outline, and does not change its look.",
    },
    {
      file: 'content.ts',
      heading: 'Content',
      text: 'Children follow the heading. In a narrow bar they move to a row of their own.',
    },
    {
      file: 'restyled.ts',
      heading: 'Restyled',
      text: '`.styles()` changes the parts of this one bar.',
    },
  ],
} satisfies GalleryPage;
