import { FileInput } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about FileInput. */
export default widgetPage({
  path: 'file-input',
  category: 'Forms',
  widgets: { FileInput },
  summary: 'A field for files, which can be picked, dropped or pasted.',
  keys: [
    ['Enter, Space', 'Open the file picker.'],
    ['Ctrl+V', 'Pastes files.'],
  ],
  examples: [
    {
      file: 'file-input/limits.ts',
      heading: 'Limits',
      text: 'Each file that is refused gets its reason, and the others are kept.',
    },
    {
      file: 'file-input/single.ts',
      heading: 'One file',
      text: 'Without `multiple`, a new file takes the place of the last.',
    },
  ],
});
