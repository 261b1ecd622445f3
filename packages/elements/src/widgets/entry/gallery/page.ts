import { Entry } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about Entry. */
export default {
  category: 'Forms',
  widgets: { Entry },
  summary: 'A field for one line of text, with content on either side, a clear button and a count.',
  keys: [
    ['Escape', 'Empties a search.'],
    ['Enter', 'Submits its form.'],
  ],
  sample: { label: 'Name', ...notes },
  board: () => ({ ...notes, defaultValue: 'Meadow mix' }),
  examples: [
    {
      file: 'types.ts',
      heading: 'Types',
      text: 'The type picks the keyboard and what a form accepts. A password can be revealed, and is hidden again when its form is sent.',
    },
    {
      file: 'content.ts',
      heading: 'Content and clearing',
      text: '`leading` and `trailing` take any content. A search has a clear button, and any other Entry may ask for one.',
    },
    {
      file: 'bound.ts',
      heading: 'Bound to an atom',
      text: '`change` comes for each edit. With `.bind()` there is no need to listen.',
    },
  ],
} satisfies GalleryPage;
