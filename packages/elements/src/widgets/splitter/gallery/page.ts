import { Splitter } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Splitter. */
export default widgetPage({
  path: 'splitter',
  category: 'Layout',
  widgets: { Splitter },
  summary: 'Two panes with a handle between them.',
  keys: [
    ['Arrows', 'Move the handle; with Shift, further.'],
    ['Home, End', 'Go to the limits.'],
    ['Enter', 'Collapses the first pane, or brings it back.'],
  ],
  examples: [
    {
      file: 'splitter/panes.ts',
      heading: 'Nested panes',
      text: 'A double click puts a handle back where it began.',
    },
  ],
});
