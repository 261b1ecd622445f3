import { Drawer } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { modalParts } from '../../../gallery/samples.js';

/** The page about Drawer. */
export default {
  category: 'Overlays',
  widgets: { Drawer },
  summary: 'A Dialog at an edge of the screen.',
  keys: [
    ['Tab, Shift+Tab', 'Move the focus within it.'],
    ['Escape', 'Asks it to close.'],
  ],
  sample: { heading: 'Sowing', children: 'Sow on the surface.' },
  specimen: modalParts,
  modal: true,
  examples: [
    {
      file: 'sides.ts',
      heading: 'From any side',
      text: 'It has all of a Dialog’s props. `start` and `end` follow the direction of the text.',
    },
  ],
} satisfies GalleryPage;
