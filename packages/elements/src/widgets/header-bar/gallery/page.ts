import { HeaderBar } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about HeaderBar. */
export default widgetPage({
  path: 'header-bar',
  category: 'Layout',
  widgets: { HeaderBar },
  summary: 'The bar at the top of a page or a panel, with a heading and room for actions.',
  examples: [
    {
      file: 'header-bar/actions.ts',
      heading: 'Heading and actions',
      text: "`leading` and `trailing` take any content. `level` is the heading's rank in the page's outline, and does not change its look.",
    },
    {
      file: 'header-bar/content.ts',
      heading: 'Content',
      text: 'Children follow the heading. In a narrow bar they move to a row of their own.',
    },
    {
      file: 'header-bar/restyled.ts',
      heading: 'Restyled',
      text: '`.styles()` changes the parts of this one bar.',
    },
  ],
});
