import { MarkdownEditor } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about MarkdownEditor. */
export default {
  category: 'Forms',
  widgets: { MarkdownEditor },
  summary: 'Markdown source beside its live preview, or in tabs where there is no room.',
  keys: [
    ['Ctrl+B, Ctrl+I, Ctrl+K', 'Make the selection bold, italic or a link. Ctrl+Z undoes it.'],
    ['Ctrl+Enter', 'Submits.'],
  ],
  sample: { label: 'Notes', defaultValue: 'Sow **thinly**.', height: '6rem' },
  examples: [
    {
      file: 'comment.ts',
      heading: 'A comment',
      text: '`submit` carries the source and its HTML.',
    },
  ],
} satisfies GalleryPage;
