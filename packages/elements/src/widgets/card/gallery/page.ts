import { Card } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Card. */
export default widgetPage({
  path: 'card',
  category: 'Display',
  widgets: { Card },
  summary: 'A box for things that belong together.',
  examples: [
    {
      file: 'card/parts.ts',
      heading: 'Heading, content and footer',
      text: 'What you leave out takes no room.',
    },
  ],
});
