import { Checkbox, CheckboxGroup } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about Checkbox and CheckboxGroup. */
export default {
  category: 'Forms',
  widgets: { Checkbox, CheckboxGroup },
  summary: 'A box to tick, alone or in a group.',
  keys: [
    ['Tab', 'Goes to the next box.'],
    ['Space', 'Checks or unchecks it.'],
  ],
  sample: { label: 'Gift wrap', ...notes },
  board: () => ({ defaultChecked: true }),
  examples: [
    {
      file: 'states.ts',
      heading: 'States',
      text: 'A required checkbox blocks its form until it is checked.',
    },
    {
      file: 'group.ts',
      heading: 'A group, and the mixed state',
      text: 'The value of a group is a list. `mixed` shows that only some are checked.',
    },
  ],
} satisfies GalleryPage;
