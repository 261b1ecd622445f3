import { SpinEntry } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about SpinEntry. */
export default {
  category: 'Forms',
  widgets: { SpinEntry },
  summary:
    'A field for a number, which reads what people really type and never turns it into another number.',
  keys: [
    ['Up, Down', 'Step.'],
    ['Page Up, Page Down', 'Take a large step.'],
    ['Home, End', 'Go to the limits, where there are any.'],
    ['Enter', 'Commits the text.'],
    ['Escape', 'Drops what was typed.'],
  ],
  sample: { label: 'Packets', defaultValue: 3, ...notes },
  examples: [
    {
      file: 'value.ts',
      heading: 'Value and limits',
      text: 'Arrow keys step, Page keys take a large step, and Home and End go to the limits. An empty field has the value `null`.',
    },
    {
      file: 'formats.ts',
      heading: 'Formats and locales',
      text: '`format` takes the options of `Intl.NumberFormat`. The value stays a plain number.',
    },
    {
      file: 'snap.ts',
      heading: 'Snapping and the wheel',
      text: 'Both are off until you ask for them. The wheel steps only while the field has the focus.',
    },
    {
      file: 'states.ts',
      heading: 'States',
      text: 'Every form control takes `readonly`, `disabled` and `error`.',
    },
    {
      file: 'form.ts',
      heading: 'In a form',
      text: 'With a `name` it takes part in a native form: validation, submit and reset.',
    },
  ],
} satisfies GalleryPage;
