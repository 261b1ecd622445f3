import { Tree } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { options } from '../../../gallery/samples.js';

/** The page about Tree. */
export default {
  category: 'Data',
  widgets: { Tree },
  summary: 'Items inside items, with lazy children, selection and tri-state checks.',
  keys: [
    [
      'Up, Down, Home, End',
      'Move between the items in sight. With Shift, extend a multiple selection.',
    ],
    ['Right, Left', 'Open or enter an item; close or leave it.'],
    ['Space', 'Chooses or ticks an item.'],
    ['Enter', 'Chooses and activates it.'],
    ['*', 'Opens all its siblings.'],
    ['Letters', 'Go to the item that starts with them.'],
  ],
  sample: {
    label: 'Plants',
    items: [{ value: 'herbs', label: 'Herbs', children: options }],
    defaultExpanded: ['herbs'],
  },
  examples: [
    {
      file: 'checks.ts',
      heading: 'Checks',
      text: 'A box is mixed while only some of the items under it are ticked.',
    },
    {
      file: 'filter.ts',
      heading: 'Filtering',
      text: '`filter` opens the way to each match. A tick reaches only what it leaves.',
    },
    {
      file: 'lazy.ts',
      heading: 'Loaded as you open it',
      text: 'Each folder holds a thousand files. Only those in view are drawn.',
    },
  ],
} satisfies GalleryPage;
