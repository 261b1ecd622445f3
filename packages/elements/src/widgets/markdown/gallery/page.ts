import { Markdown } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Markdown. */
export default widgetPage({
  path: 'markdown',
  category: 'Data',
  widgets: { Markdown },
  summary: 'CommonMark as GitHub shows it, with tables and footnotes. Raw HTML stays text.',
  examples: [
    {
      file: 'markdown/document.ts',
      heading: 'A document',
      text: '`level` says which rank `#` has in your page’s outline.',
    },
  ],
});
