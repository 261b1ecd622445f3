import { Switch } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Switch. */
export default {
  category: 'Forms',
  widgets: { Switch },
  summary: 'A setting that is on or off, and takes effect at once.',
  keys: [['Space', 'Turns it on or off.']],
  sample: { label: 'Reminders' },
  board: () => ({ defaultChecked: true }),
  examples: [
    {
      file: 'settings.ts',
      heading: 'Settings',
      text: 'Bind it to an atom, or give `checked` and listen for `change`.',
    },
    {
      file: 'sizes.ts',
      heading: 'Sizes and states',
      text: 'It grows with its label.',
    },
  ],
} satisfies GalleryPage;
