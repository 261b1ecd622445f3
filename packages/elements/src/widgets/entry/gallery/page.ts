import { Entry } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Entry. */
export default widgetPage({
  path: 'entry',
  category: 'Forms',
  widgets: { Entry },
  summary: 'A field for one line of text, with content on either side, a clear button and a count.',
  keys: [
    ['Escape', 'Empties a search.'],
    ['Enter', 'Submits its form.'],
  ],
  examples: [
    {
      file: 'entry/types.ts',
      heading: 'Types',
      text: 'The type picks the keyboard and what a form accepts. A password can be revealed, and is hidden again when its form is sent.',
    },
    {
      file: 'entry/content.ts',
      heading: 'Content and clearing',
      text: '`leading` and `trailing` take any content. A search has a clear button, and any other Entry may ask for one.',
    },
    {
      file: 'entry/bound.ts',
      heading: 'Bound to an atom',
      text: '`change` comes for each edit. With `.bind()` there is no need to listen.',
    },
  ],
});
