import { Combobox } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { choice } from '../../../gallery/samples.js';

/** The page about Combobox. */
export default {
  category: 'Forms',
  widgets: { Combobox },
  summary: 'A field for finding one or several options by typing.',
  keys: [
    ['Down, Up', 'Open the list and move through it.'],
    ['Alt+Down, Alt+Up', 'Open and close it.'],
    ['Page Up, Page Down', 'Move by ten.'],
    ['Enter', 'Chooses the active option, or else commits the text.'],
    ['Tab', 'Chooses an option that the arrows went to, or else commits the text.'],
    ['Escape', 'Closes the list, then drops what was typed.'],
    ['Left, Right', 'Move among the tags, from the start of the text.'],
    ['Backspace', 'Removes the focused tag, or the last one if there is no text.'],
  ],
  sample: choice,
  examples: [
    {
      file: 'filter.ts',
      heading: 'Filtering',
      text: 'Case and accents do not count. Only the options in view are drawn, so the list may be long.',
    },
    {
      file: 'tags.ts',
      heading: 'Several values, and new ones',
      text: '`multiple` shows the values as tags. `create` makes a value from text that is no option.',
    },
    {
      file: 'views.ts',
      heading: 'An icon, and a view of the value',
      text: '`leading` comes before the value. `valueView` draws the choice or each tag, here to tell two Newports apart.',
    },
    {
      file: 'load.ts',
      heading: 'Loading as you type',
      text: '`load` runs after a pause in typing. An answer to older text is dropped.',
    },
  ],
} satisfies GalleryPage;
