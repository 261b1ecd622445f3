import { Field, Fieldset } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Field. */
export default widgetPage({
  path: 'field',
  category: 'Forms',
  widgets: { Field, Fieldset },
  summary: 'A label, a hint and an error for a control of your own, or for a group of controls.',
  examples: [
    {
      file: 'field/own.ts',
      heading: 'A control of your own',
      text: 'Field finds the first control in its content, and joins it to the label and the notes.',
    },
    {
      file: 'field/group.ts',
      heading: 'A group',
      text: 'A Fieldset names its controls together, and can disable them all.',
    },
  ],
});
