import { Popover } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Popover. */
export default widgetPage({
  path: 'popover',
  category: 'Overlays',
  widgets: { Popover },
  summary: 'Content beside a button. The rest of the page stays in use.',
  keys: [
    ['Enter, Space', 'Open and close it, from its button.'],
    ['Tab', 'Moves through it, and closes it on leaving.'],
    ['Escape', 'Closes it.'],
  ],
  examples: [
    {
      file: 'popover/form.ts',
      heading: 'A few fields',
      text: 'The first control takes the focus, which goes back to the button afterwards.',
    },
    {
      file: 'popover/controlled.ts',
      heading: 'Closed by its content',
      text: 'A parent that gives `open` decides when it shows.',
    },
  ],
});
