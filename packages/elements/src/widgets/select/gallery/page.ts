import { Select } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { choice } from '../../../gallery/samples.js';

/** The page about Select. */
export default {
  category: 'Forms',
  widgets: { Select },
  summary: 'A field for choosing one option from a list, with values of any type.',
  keys: [
    ['Down, Up', 'Open the list, then move through it.'],
    ['Enter, Space', 'Open the list, or choose the active option.'],
    ['Home, End', 'Go to the first or the last option.'],
    ['Page Up, Page Down', 'Move by ten.'],
    ['Letters', 'Go to the option that starts with them.'],
    ['Tab, Alt+Up', 'Choose the active option and close.'],
    ['Escape', 'Closes without choosing.'],
    ['Delete, Backspace', 'Clear it, if it is clearable.'],
  ],
  sample: { ...choice, placeholder: 'Choose one' },
  board: () => ({ defaultValue: 'tansy' }),
  examples: [
    {
      file: 'value.ts',
      heading: 'Typed values',
      text: '`change` gives the value as you wrote it, or `null` once it is cleared.',
    },
    {
      file: 'groups.ts',
      heading: 'Groups',
      text: 'Options with the same `group` share a heading. The keys pass over one that is `disabled`.',
    },
    {
      file: 'views.ts',
      heading: 'Objects and views',
      text: '`optionView` draws each option, and `valueView` the choice. `valueKey` says how an object is compared and submitted.',
    },
  ],
} satisfies GalleryPage;
