import { FileInput } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about FileInput. */
export default {
  category: 'Forms',
  widgets: { FileInput },
  summary: 'A field for files, which can be picked, dropped or pasted.',
  keys: [
    ['Enter, Space', 'Open the file picker.'],
    ['Ctrl+V', 'Pastes files.'],
  ],
  sample: { label: 'Photo' },
  examples: [
    {
      file: 'limits.ts',
      heading: 'Limits',
      text: 'Each file that is refused gets its reason, and the others are kept.',
    },
    {
      file: 'single.ts',
      heading: 'One file',
      text: 'Without `multiple`, a new file takes the place of the last.',
    },
  ],
} satisfies GalleryPage;
