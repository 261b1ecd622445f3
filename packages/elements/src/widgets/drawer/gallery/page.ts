import { Drawer } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Drawer. */
export default widgetPage({
  path: 'drawer',
  category: 'Overlays',
  widgets: { Drawer },
  summary: 'A Dialog at an edge of the screen.',
  keys: [
    ['Tab, Shift+Tab', 'Move the focus within it.'],
    ['Escape', 'Asks it to close.'],
  ],
  examples: [
    {
      file: 'drawer/sides.ts',
      heading: 'From any side',
      text: 'It has all of a Dialog’s props. `start` and `end` follow the direction of the text.',
    },
  ],
});
