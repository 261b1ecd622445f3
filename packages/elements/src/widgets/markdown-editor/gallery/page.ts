import { MarkdownEditor } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about MarkdownEditor. */
export default widgetPage({
  path: 'markdown-editor',
  category: 'Forms',
  widgets: { MarkdownEditor },
  summary: 'Markdown source beside its live preview, or in tabs where there is no room.',
  keys: [
    ['Ctrl+B, Ctrl+I, Ctrl+K', 'Make the selection bold, italic or a link. Ctrl+Z undoes it.'],
    ['Ctrl+Enter', 'Submits.'],
  ],
  examples: [
    {
      file: 'markdown-editor/comment.ts',
      heading: 'A comment',
      text: '`submit` carries the source and its HTML.',
    },
  ],
});
