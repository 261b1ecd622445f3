import { Dialog } from 'tansy-ui/elements';
import ask from 'virtual:export/AskOptions';
import prompt from 'virtual:export/PromptOptions';
import { widgetPage } from '../widget-page.js';

/** The page about Dialog. */
export default widgetPage({
  path: 'dialog',
  category: 'Overlays',
  widgets: { Dialog },
  summary:
    'A modal window on the native element. It holds the focus while open, and gives it back afterwards.',
  types: [ask, prompt],
  keys: [
    ['Tab, Shift+Tab', 'Move the focus within it.'],
    ['Escape', 'Asks it to close.'],
  ],
  examples: [
    {
      file: 'dialog/ask.ts',
      heading: 'Alert, confirm and prompt',
      text: 'For the usual questions there are functions, which give a promise and take an abort signal.',
    },
    {
      file: 'dialog/confirm.ts',
      heading: 'Asking a question',
      text: 'A form with the method `dialog` closes it, and `close` carries the value of the button. Escape and the backdrop give an empty value.',
    },
    {
      file: 'dialog/content.ts',
      heading: 'Content with messages',
      text: 'Messages from the content go to the Element that wrote it, not to the Dialog.',
    },
    {
      file: 'dialog/held.ts',
      heading: 'Held',
      text: 'A held Dialog closes itself, so its parent keeps no state for it.',
    },
  ],
});
