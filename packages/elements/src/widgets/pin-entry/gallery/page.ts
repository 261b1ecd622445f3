import { PinEntry } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about PinEntry. */
export default widgetPage({
  path: 'pin-entry',
  category: 'Forms',
  widgets: { PinEntry },
  summary:
    'A field for a one-time code. It is one native input, so pasting and autofill fill every cell.',
  keys: [
    ['Left, Right', 'Move between cells. Typing replaces the character there.'],
    ['Backspace', 'Removes the character before.'],
  ],
  examples: [
    {
      file: 'pin-entry/code.ts',
      heading: 'A one-time code',
      text: 'Paste a whole message, such as `Your code is 123 456`. `complete` comes when every cell is filled.',
    },
    {
      file: 'pin-entry/kinds.ts',
      heading: 'Masked, and with letters',
      text: '`length` goes up to 32.',
    },
  ],
});
