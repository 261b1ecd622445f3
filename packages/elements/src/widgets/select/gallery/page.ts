import { Select } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Select. */
export default widgetPage({
  path: 'select',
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
  examples: [
    {
      file: 'select/value.ts',
      heading: 'Typed values',
      text: '`change` gives the value as you wrote it, or `null` once it is cleared.',
    },
    {
      file: 'select/groups.ts',
      heading: 'Groups',
      text: 'Options with the same `group` share a heading. The keys pass over one that is `disabled`.',
    },
    {
      file: 'select/views.ts',
      heading: 'Objects and views',
      text: '`optionView` draws each option, and `valueView` the choice. `valueKey` says how an object is compared and submitted.',
    },
  ],
});
