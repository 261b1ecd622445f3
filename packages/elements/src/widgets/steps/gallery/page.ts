import { Steps } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Steps. */
export default {
  category: 'Navigation',
  widgets: { Steps },
  summary: 'Where the user is in a task of several steps.',
  sample: {
    label: 'Order',
    items: [{ label: 'Basket' }, { label: 'Address' }, { label: 'Pay' }],
    value: 1,
  },
  examples: [
    {
      file: 'checkout.ts',
      heading: 'Going back',
      text: 'With `interactive`, each step that is done is a button.',
    },
    {
      file: 'vertical.ts',
      heading: 'Vertical, with an error',
      text: 'A step may have a hint, or say what is wrong in it.',
    },
  ],
} satisfies GalleryPage;
