import { Grid, GridItem } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { jobs, stretched } from '../../../gallery/samples.js';

/** The page about Grid. */
export default {
  category: 'Layout',
  widgets: { Grid, GridItem },
  summary: 'Rows and columns, with named areas and a layout for each breakpoint.',
  sample: { columns: 3, gap: 2, children: jobs },
  board: false,
  stage: stretched,
  examples: [
    {
      file: 'areas.ts',
      heading: 'Named areas',
      text: 'An array gives a layout per breakpoint. An item whose area is left out is hidden: narrow the window to see `aside` go.',
    },
    {
      file: 'columns.ts',
      heading: 'As many as fit',
      text: '`minColumnWidth` follows the room that the grid has, and needs no breakpoint.',
    },
  ],
} satisfies GalleryPage;
