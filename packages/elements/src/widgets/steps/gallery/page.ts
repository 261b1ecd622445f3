import { Steps } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Steps. */
export default widgetPage({
  path: 'steps',
  category: 'Navigation',
  widgets: { Steps },
  summary: 'Where the user is in a task of several steps.',
  examples: [
    {
      file: 'steps/checkout.ts',
      heading: 'Going back',
      text: 'With `interactive`, each step that is done is a button.',
    },
    {
      file: 'steps/vertical.ts',
      heading: 'Vertical, with an error',
      text: 'A step may have a hint, or say what is wrong in it.',
    },
  ],
});
