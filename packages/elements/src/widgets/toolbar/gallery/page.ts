import { Toolbar } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { jobs } from '../../../gallery/samples.js';

/** The page about Toolbar. */
export default {
  category: 'Actions',
  widgets: { Toolbar },
  summary: 'Controls that share one tab stop.',
  keys: [
    ['Left, Right', 'Move between the controls. Up and Down, if it is vertical.'],
    ['Home, End', 'Go to the first or the last.'],
  ],
  sample: { label: 'Tools', children: jobs },
  examples: [
    {
      file: 'editing.ts',
      heading: 'Any controls',
      text: 'It finds them in its content, and Tab comes back to the last one used.',
    },
  ],
} satisfies GalleryPage;
