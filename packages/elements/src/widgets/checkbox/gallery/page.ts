import { Checkbox, CheckboxGroup } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Checkbox and CheckboxGroup. */
export default widgetPage({
  path: 'checkbox',
  category: 'Forms',
  widgets: { Checkbox, CheckboxGroup },
  summary: 'A box to tick, alone or in a group.',
  keys: [
    ['Tab', 'Goes to the next box.'],
    ['Space', 'Checks or unchecks it.'],
  ],
  examples: [
    {
      file: 'checkbox/states.ts',
      heading: 'States',
      text: 'A required checkbox blocks its form until it is checked.',
    },
    {
      file: 'checkbox/group.ts',
      heading: 'A group, and the mixed state',
      text: 'The value of a group is a list. `mixed` shows that only some are checked.',
    },
  ],
});
