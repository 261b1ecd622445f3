import { Toolbar } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Toolbar. */
export default widgetPage({
  path: 'toolbar',
  category: 'Actions',
  widgets: { Toolbar },
  summary: 'Controls that share one tab stop.',
  keys: [
    ['Left, Right', 'Move between the controls. Up and Down, if it is vertical.'],
    ['Home, End', 'Go to the first or the last.'],
  ],
  examples: [
    {
      file: 'toolbar/editing.ts',
      heading: 'Any controls',
      text: 'It finds them in its content, and Tab comes back to the last one used.',
    },
  ],
});
