import { RadioGroup } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { choice } from '../../../gallery/samples.js';

/** The page about RadioGroup. */
export default {
  category: 'Forms',
  widgets: { RadioGroup },
  summary: 'A few options, all in sight, of which one is chosen.',
  keys: [
    ['Tab', 'Enters the group at the chosen option, and leaves it.'],
    ['Arrow keys', 'Choose the next or the previous option, and wrap around.'],
    ['Space', 'Chooses the focused option.'],
  ],
  sample: choice,
  board: () => ({ defaultValue: 'yarrow' }),
  examples: [
    {
      file: 'hints.ts',
      heading: 'Options',
      text: 'An option may have a hint, or be disabled.',
    },
    {
      file: 'typed.ts',
      heading: 'Values of any type',
      text: 'Name the type in `build<number>()`. Values come back as they were given.',
    },
  ],
} satisfies GalleryPage;
