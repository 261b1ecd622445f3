import { Badge } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Badge. */
export default widgetPage({
  path: 'badge',
  category: 'Display',
  widgets: { Badge },
  summary: 'A small status or count.',
  examples: [
    {
      file: 'badge/tones.ts',
      heading: 'Tones and variants',
      text: 'Let the words say what the colour does.',
    },
  ],
});
