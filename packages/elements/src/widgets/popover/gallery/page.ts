import { Popover } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Popover. */
export default {
  category: 'Overlays',
  widgets: { Popover },
  summary: 'Content beside a button. The rest of the page stays in use.',
  keys: [
    ['Enter, Space', 'Open and close it, from its button.'],
    ['Tab', 'Moves through it, and closes it on leaving.'],
    ['Escape', 'Closes it.'],
  ],
  sample: { label: 'Sowing', trigger: 'How to sow', children: 'On the surface.' },
  examples: [
    {
      file: 'form.ts',
      heading: 'A few fields',
      text: 'The first control takes the focus, which goes back to the button afterwards.',
    },
    {
      file: 'controlled.ts',
      heading: 'Closed by its content',
      text: 'A parent that gives `open` decides when it shows.',
    },
  ],
} satisfies GalleryPage;
