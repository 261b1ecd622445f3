import { Splitter, token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Splitter. */
export default {
  category: 'Layout',
  widgets: { Splitter },
  summary: 'Two panes with a handle between them.',
  keys: [
    ['Arrows', 'Move the handle; with Shift, further.'],
    ['Home, End', 'Go to the limits.'],
    ['Enter', 'Collapses the first pane, or brings it back.'],
  ],
  sample: { label: 'Files', leading: 'Files', trailing: 'Editor' },
  stage: css().selector('.tansy-splitter__root > *:not([role])', css().padding(token.space[5])),
  examples: [
    {
      file: 'panes.ts',
      heading: 'Nested panes',
      text: 'A double click puts a handle back where it began.',
    },
  ],
} satisfies GalleryPage;
