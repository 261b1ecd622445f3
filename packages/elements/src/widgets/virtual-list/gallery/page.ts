import { VirtualList } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about VirtualList. */
export default widgetPage({
  path: 'virtual-list',
  category: 'Data',
  widgets: { VirtualList },
  summary: 'A long list that draws only the items in view.',
  keys: [['Up, Down, Page Up, Page Down, Home, End', 'Scroll it.']],
  examples: [
    {
      file: 'virtual-list/log.ts',
      heading: '50,000 rows of varying height',
      text: 'A row that has the focus stays in the page while it scrolls away.',
    },
  ],
});
