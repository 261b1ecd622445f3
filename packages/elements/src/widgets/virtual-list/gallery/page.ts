import { VirtualList } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about VirtualList. */
export default {
  category: 'Data',
  widgets: { VirtualList },
  summary: 'A long list that draws only the items in view.',
  keys: [['Up, Down, Page Up, Page Down, Home, End', 'Scroll it.']],
  sample: { label: 'Herbs', items: ['Tansy', 'Yarrow', 'Sorrel'] },
  examples: [
    {
      file: 'log.ts',
      heading: '50,000 rows of varying height',
      text: 'A row that has the focus stays in the page while it scrolls away.',
    },
  ],
} satisfies GalleryPage;
