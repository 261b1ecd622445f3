import { TextArea } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about TextArea. */
export default widgetPage({
  path: 'text-area',
  category: 'Forms',
  widgets: { TextArea },
  summary: 'A field for several lines, which grows with its text.',
  examples: [
    {
      file: 'text-area/grows.ts',
      heading: 'Growing',
      text: 'It starts at `rows` lines, and scrolls once it has `maxRows`.',
    },
    {
      file: 'text-area/counter.ts',
      heading: 'With a count',
      text: 'A screen reader hears the count as the limit comes near.',
    },
  ],
});
