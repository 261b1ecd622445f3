import { toast } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { toastSubject } from './subject.js';

/** The page about toast. */
export default {
  category: 'Overlays',
  widgets: { toast },
  summary: 'A short message in a corner of the screen, which screen readers say.',
  types: ['ToastOptions', 'ToastHandle'],
  subject: toastSubject,
  keys: [
    ['F6', 'Goes to the toasts, and back.'],
    ['Escape', 'Dismisses the one with the focus.'],
  ],
  examples: [
    {
      file: 'tones.ts',
      heading: 'Tones and an action',
      text: 'Three show at a time, and the rest wait. Their time stands still under the pointer or the focus.',
    },
  ],
} satisfies GalleryPage;
