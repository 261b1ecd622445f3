import { Callout } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Callout. */
export default widgetPage({
  path: 'callout',
  category: 'Display',
  widgets: { Callout },
  summary: 'A note that stands out from the page.',
  examples: [
    {
      file: 'callout/tones.ts',
      heading: 'Tones',
      text: 'Each tone has its own sign. Add `.live()` to one that appears in answer to something, so that screen readers say it.',
    },
  ],
});
