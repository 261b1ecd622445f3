import { Button } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Button. */
export default {
  category: 'Actions',
  widgets: { Button },
  summary: 'Starts an action, sends a form, or leads to another page.',
  keys: [['Enter, Space', 'Presses it. A link takes only Enter.']],
  sample: { label: 'Save' },
  board: false,
  examples: [
    {
      file: 'variants.ts',
      heading: 'Variants',
      text: 'Use `solid` for the main action of a view, and the quieter variants for the rest.',
    },
    {
      file: 'tones.ts',
      heading: 'Tones',
      text: 'A tone says what kind of action it is. Every tone works with every variant.',
    },
    {
      file: 'sizes.ts',
      heading: 'Sizes and icons',
      text: 'Builders are immutable, so one can be the start of several. With `labelHidden()` the icon stands alone, and the label still names the button.',
    },
    {
      file: 'loading.ts',
      heading: 'Loading',
      text: 'While it loads, a button ignores presses but keeps its width and the focus.',
    },
    {
      file: 'link.ts',
      heading: 'Link',
      text: 'With `href` it is a real link, which can be copied or opened in a new tab.',
    },
  ],
} satisfies GalleryPage;
