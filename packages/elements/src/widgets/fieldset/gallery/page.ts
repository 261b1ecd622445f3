import { Field, Fieldset } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about Field. */
export default {
  path: 'field',
  category: 'Forms',
  widgets: { Field, Fieldset },
  summary: 'A label, a hint and an error for a control of your own, or for a group of controls.',
  sample: { label: 'Height', children: 'Up to 150 cm', ...notes },
  board: false,
  examples: [
    {
      file: 'own.ts',
      heading: 'A control of your own',
      text: 'Field finds the first control in its content, and joins it to the label and the notes.',
    },
    {
      file: 'group.ts',
      heading: 'A group',
      text: 'A Fieldset names its controls together, and can disable them all.',
    },
  ],
} satisfies GalleryPage;
