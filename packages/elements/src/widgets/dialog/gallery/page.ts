import { Dialog } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { modalParts } from '../../../gallery/samples.js';

/** The page about Dialog. */
export default {
  category: 'Overlays',
  widgets: { Dialog },
  summary:
    'A modal window on the native element. It holds the focus while open, and gives it back afterwards.',
  types: ['AskOptions', 'PromptOptions'],
  keys: [
    ['Tab, Shift+Tab', 'Move the focus within it.'],
    ['Escape', 'Asks it to close.'],
  ],
  sample: { heading: 'Sowing', children: 'Sow on the surface.' },
  specimen: modalParts,
  modal: true,
  examples: [
    {
      file: 'ask.ts',
      heading: 'Alert, confirm and prompt',
      text: 'For the usual questions there are functions, which give a promise and take an abort signal.',
    },
    {
      file: 'confirm.ts',
      heading: 'Asking a question',
      text: 'A form with the method `dialog` closes it, and `close` carries the value of the button. Escape and the backdrop give an empty value.',
    },
    {
      file: 'content.ts',
      heading: 'Content with messages',
      text: 'Messages from the content go to the Element that wrote it, not to the Dialog.',
    },
    {
      file: 'held.ts',
      heading: 'Held',
      text: 'A held Dialog closes itself, so its parent keeps no state for it.',
    },
  ],
} satisfies GalleryPage;
