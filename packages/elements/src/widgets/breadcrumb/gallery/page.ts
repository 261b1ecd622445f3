import { Breadcrumb } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Breadcrumb. */
export default widgetPage({
  path: 'breadcrumb',
  category: 'Navigation',
  widgets: { Breadcrumb },
  summary: 'The way from the top of a site to the current page.',
  examples: [
    {
      file: 'breadcrumb/path.ts',
      heading: 'A path',
      text: 'The last place is marked as the current page.',
    },
  ],
});
