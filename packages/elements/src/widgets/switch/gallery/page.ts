import { Switch } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Switch. */
export default widgetPage({
  path: 'switch',
  category: 'Forms',
  widgets: { Switch },
  summary: 'A setting that is on or off, and takes effect at once.',
  keys: [['Space', 'Turns it on or off.']],
  examples: [
    {
      file: 'switch/settings.ts',
      heading: 'Settings',
      text: 'Bind it to an atom, or give `checked` and listen for `change`.',
    },
    {
      file: 'switch/sizes.ts',
      heading: 'Sizes and states',
      text: 'It grows with its label.',
    },
  ],
});
