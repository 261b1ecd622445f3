import { Skeleton } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Skeleton. */
export default widgetPage({
  path: 'skeleton',
  category: 'Display',
  widgets: { Skeleton },
  summary: 'Holds the place of content that is loading.',
  examples: [
    {
      file: 'skeleton/shapes.ts',
      heading: 'Shapes',
      text: 'Screen readers do not see it, so mark the region around it as busy.',
    },
  ],
});
