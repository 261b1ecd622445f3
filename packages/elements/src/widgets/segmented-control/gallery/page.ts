import { SegmentedControl } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about SegmentedControl. */
export default widgetPage({
  path: 'segmented-control',
  category: 'Forms',
  widgets: { SegmentedControl },
  summary: 'A row of short options, as high as a button, of which one is chosen.',
  keys: [
    ['Tab', 'Enters the group at the chosen option, and leaves it.'],
    ['Arrow keys', 'Choose the next or the previous option, and wrap around.'],
    ['Space', 'Chooses the focused option.'],
  ],
  examples: [
    {
      file: 'segmented-control/period.ts',
      heading: 'Choosing a view',
      text: 'It takes the options and values of a RadioGroup.',
    },
    {
      file: 'segmented-control/sizes.ts',
      heading: 'Sizes',
      text: 'It lines up with other controls of its size.',
    },
  ],
});
