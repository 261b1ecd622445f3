import { ProgressBar } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about ProgressBar. */
export default {
  category: 'Display',
  widgets: { ProgressBar },
  summary: 'Shows how far some work has come, or only that it goes on.',
  sample: { label: 'Upload', value: 40 },
  examples: [
    {
      file: 'value.ts',
      heading: 'A known share',
      text: '`valueText` says it in words, in place of a percentage.',
    },
    {
      file: 'indeterminate.ts',
      heading: 'An unknown share',
      text: 'Leave the value out. For a user who asks for less motion, it stands still.',
    },
  ],
} satisfies GalleryPage;
