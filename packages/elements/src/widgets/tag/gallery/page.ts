import { Tag } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Tag. */
export default widgetPage({
  path: 'tag',
  category: 'Display',
  widgets: { Tag },
  summary: 'A keyword or a filter, which may be removable.',
  keys: [
    ['Enter, Space', 'On its button, ask for it to be removed. The focus goes to the next Tag.'],
  ],
  examples: [
    {
      file: 'tag/removable.ts',
      heading: 'Removable',
      text: 'A Tag only asks. It goes when your view leaves it out.',
    },
  ],
});
