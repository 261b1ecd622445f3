import { Avatar } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Avatar. */
export default widgetPage({
  path: 'avatar',
  category: 'Display',
  widgets: { Avatar },
  summary: 'A small picture of a person or a thing, or its initials.',
  examples: [
    {
      file: 'avatar/kinds.ts',
      heading: 'Pictures and initials',
      text: 'The initials show until the picture has loaded, and stay if it fails.',
    },
  ],
});
