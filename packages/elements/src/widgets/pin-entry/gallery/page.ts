import { PinEntry } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about PinEntry. */
export default {
  category: 'Forms',
  widgets: { PinEntry },
  summary:
    'A field for a one-time code. It is one native input, so pasting and autofill fill every cell.',
  keys: [
    ['Left, Right', 'Move between cells. Typing replaces the character there.'],
    ['Backspace', 'Removes the character before.'],
  ],
  sample: { label: 'Code', length: 4 },
  examples: [
    {
      file: 'code.ts',
      heading: 'A one-time code',
      text: 'Paste a whole message, such as `Your code is 123 456`. `complete` comes when every cell is filled.',
    },
    {
      file: 'kinds.ts',
      heading: 'Masked, and with letters',
      text: '`length` goes up to 32.',
    },
  ],
} satisfies GalleryPage;
