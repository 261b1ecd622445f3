import { Divider } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Divider. */
export default widgetPage({
  path: 'divider',
  category: 'Layout',
  widgets: { Divider },
  summary: 'A line between things.',
  examples: [
    {
      file: 'divider/kinds.ts',
      heading: 'Across and upright',
      text: 'It has no margin of its own: the gap of the layout around it gives the space.',
    },
  ],
});
