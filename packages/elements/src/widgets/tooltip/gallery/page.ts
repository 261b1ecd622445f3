import { Tooltip } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Tooltip. */
export default widgetPage({
  path: 'tooltip',
  category: 'Overlays',
  widgets: { Tooltip },
  summary: 'A short description of a control, shown on hover and on keyboard focus.',
  keys: [
    ['Tab', 'Shows it, on reaching its control.'],
    ['Escape', 'Hides it.'],
  ],
  examples: [
    {
      file: 'tooltip/icons.ts',
      heading: 'Icon buttons',
      text: 'Once one shows, its neighbours show with no wait.',
    },
    {
      file: 'tooltip/placement.ts',
      heading: 'Place and delay',
      text: 'Touch shows no tooltip, so keep what people must know in the page.',
    },
  ],
});
