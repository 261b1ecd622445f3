import { Accordion } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Accordion. */
export default widgetPage({
  path: 'accordion',
  category: 'Navigation',
  widgets: { Accordion },
  summary: 'Sections that open and close.',
  keys: [
    ['Enter, Space', 'Open or close a section.'],
    ['Up, Down, Home, End', 'Move between the headings.'],
  ],
  examples: [
    {
      file: 'accordion/questions.ts',
      heading: 'Questions',
      text: 'One is open at a time, unless it is `multiple`. The browser’s search also looks in closed sections, and opens them.',
    },
  ],
});
