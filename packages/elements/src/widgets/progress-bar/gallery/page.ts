import { ProgressBar } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about ProgressBar. */
export default widgetPage({
  path: 'progress-bar',
  category: 'Display',
  widgets: { ProgressBar },
  summary: 'Shows how far some work has come, or only that it goes on.',
  examples: [
    {
      file: 'progress-bar/value.ts',
      heading: 'A known share',
      text: '`valueText` says it in words, in place of a percentage.',
    },
    {
      file: 'progress-bar/indeterminate.ts',
      heading: 'An unknown share',
      text: 'Leave the value out. For a user who asks for less motion, it stands still.',
    },
  ],
});
