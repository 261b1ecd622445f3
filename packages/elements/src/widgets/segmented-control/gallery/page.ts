import { SegmentedControl } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { choice } from '../../../gallery/samples.js';

/** The page about SegmentedControl. */
export default {
  category: 'Forms',
  widgets: { SegmentedControl },
  summary: 'A row of short options, as high as a button, of which one is chosen.',
  keys: [
    ['Tab', 'Enters the group at the chosen option, and leaves it.'],
    ['Arrow keys', 'Choose the next or the previous option, and wrap around.'],
    ['Space', 'Chooses the focused option.'],
  ],
  sample: { ...choice, defaultValue: 'tansy' },
  examples: [
    {
      file: 'period.ts',
      heading: 'Choosing a view',
      text: 'It takes the options and values of a RadioGroup.',
    },
    {
      file: 'sizes.ts',
      heading: 'Sizes',
      text: 'It lines up with other controls of its size.',
    },
  ],
} satisfies GalleryPage;
