import { Pagination } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Pagination. */
export default widgetPage({
  path: 'pagination',
  category: 'Navigation',
  widgets: { Pagination },
  summary: 'Buttons for the pages of a long list.',
  examples: [
    {
      file: 'pagination/pages.ts',
      heading: 'Many pages',
      text: 'The number of buttons never changes, so Next stays under the pointer.',
    },
  ],
});
