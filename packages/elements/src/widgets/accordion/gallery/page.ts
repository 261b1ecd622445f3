import { Accordion } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { panels, stretched } from '../../../gallery/samples.js';

/** The page about Accordion. */
export default {
  category: 'Navigation',
  widgets: { Accordion },
  summary: 'Sections that open and close.',
  keys: [
    ['Enter, Space', 'Open or close a section.'],
    ['Up, Down, Home, End', 'Move between the headings.'],
  ],
  sample: { items: panels, defaultValue: ['tansy'] },
  specimen: { defaultValue: ['yarrow'] },
  board: () => ({ defaultValue: [] }),
  stage: stretched,
  examples: [
    {
      file: 'questions.ts',
      heading: 'Questions',
      text: 'One is open at a time, unless it is `multiple`. The browser’s search also looks in closed sections, and opens them.',
    },
  ],
} satisfies GalleryPage;
