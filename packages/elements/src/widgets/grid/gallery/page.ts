import { Grid, GridItem } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Grid. */
export default widgetPage({
  path: 'grid',
  category: 'Layout',
  widgets: { Grid, GridItem },
  summary: 'Rows and columns, with named areas and a layout for each breakpoint.',
  examples: [
    {
      file: 'grid/areas.ts',
      heading: 'Named areas',
      text: 'An array gives a layout per breakpoint. An item whose area is left out is hidden: narrow the window to see `aside` go.',
    },
    {
      file: 'grid/columns.ts',
      heading: 'As many as fit',
      text: '`minColumnWidth` follows the room that the grid has, and needs no breakpoint.',
    },
  ],
});
