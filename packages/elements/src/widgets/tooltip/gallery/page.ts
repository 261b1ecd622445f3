import { Tooltip } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Tooltip. */
export default {
  category: 'Overlays',
  widgets: { Tooltip },
  summary: 'A short description of a control, shown on hover and on keyboard focus.',
  keys: [
    ['Tab', 'Shows it, on reaching its control.'],
    ['Escape', 'Hides it.'],
  ],
  sample: { text: 'Keeps a copy.', trigger: 'Save' },
  examples: [
    {
      file: 'icons.ts',
      heading: 'Icon buttons',
      text: 'Once one shows, its neighbours show with no wait.',
    },
    {
      file: 'placement.ts',
      heading: 'Place and delay',
      text: 'Touch shows no tooltip, so keep what people must know in the page.',
    },
  ],
} satisfies GalleryPage;
