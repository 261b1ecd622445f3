import { Spinner } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Spinner. */
export default widgetPage({
  path: 'spinner',
  category: 'Display',
  widgets: { Spinner },
  summary: 'A turning ring, for a wait of unknown length.',
  examples: [
    {
      file: 'spinner/sizes.ts',
      heading: 'Sizes and tones',
      text: 'Without them it takes the size and the colour of the text around it.',
    },
  ],
});
