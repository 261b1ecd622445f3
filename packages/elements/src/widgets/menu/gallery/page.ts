import { Menu } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { options } from '../../../gallery/samples.js';

/** The page about Menu. */
export default {
  category: 'Overlays',
  widgets: { Menu },
  summary: 'A list of actions, from a button or as a context menu.',
  keys: [
    ['Enter, Space, Down', 'Open it at the first item.'],
    ['Up', 'Opens it at the last item.'],
    ['Shift+F10', 'Opens a context menu.'],
    ['Down, Up, Home, End', 'Move through the items.'],
    ['A letter', 'Goes to the next item that starts with it.'],
    ['Right, Left', 'Enter and leave a submenu.'],
    ['Enter, Space', 'Choose an item. Space on a checkbox or radio item leaves the menu open.'],
    ['Escape', 'Closes one menu.'],
    ['Tab', 'Closes them all, and moves on.'],
  ],
  sample: { label: 'Herbs', items: options },
  examples: [
    {
      file: 'actions.ts',
      heading: 'Actions',
      text: 'Items are data, and `select` gives the value of the chosen one.',
    },
    {
      file: 'checks.ts',
      heading: 'Checkbox and radio items',
      text: 'The parent says which are `checked`. Any button can be the `trigger`.',
    },
    {
      file: 'context.ts',
      heading: 'Context menu',
      text: 'Content given with `.add()` has the menu as its own.',
    },
  ],
} satisfies GalleryPage;
