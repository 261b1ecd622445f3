import { Tabs } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { panels } from '../../../gallery/samples.js';

/** The page about Tabs. */
export default {
  category: 'Navigation',
  widgets: { Tabs },
  summary: 'Panels of which one shows at a time.',
  keys: [
    ['Left, Right', 'Choose the tab before or after. Up and Down, if they are vertical.'],
    ['Home, End', 'Choose the first or the last.'],
    ['Enter, Space', 'Choose the focused tab, if they are manual.'],
    ['Delete', 'Asks a closable tab to close.'],
  ],
  sample: { label: 'Herbs', items: panels },
  examples: [
    {
      file: 'basic.ts',
      heading: 'Panels that keep their state',
      text: 'With `keepAlive`, what you type is still there when you come back.',
    },
    {
      file: 'closable.ts',
      heading: 'Closable, and more than fit',
      text: 'A tab goes when you leave it out of `items`. The list scrolls when it has to.',
    },
    { file: 'vertical.ts', heading: 'Vertical', text: 'The arrow keys follow.' },
  ],
} satisfies GalleryPage;
