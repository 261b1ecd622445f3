import { Calendar } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Calendar. */
export default {
  category: 'Forms',
  widgets: { Calendar },
  summary: 'A month on the page, for choosing a date or a range.',
  keys: [
    ['Arrow keys', 'Move by a day or a week.'],
    ['Home, End', 'Go to the start or end of the week.'],
    ['Page Up, Page Down', 'Move by a month, or with Shift by a year.'],
    ['Enter, Space', 'Choose the day.'],
    ['Escape', 'Drops half a range.'],
  ],
  sample: { label: 'Sowing day' },
  examples: [
    {
      file: 'limits.ts',
      heading: 'Limits and blocked days',
      text: 'The value, `min` and `max` are ISO dates. `blocked` is asked about each day.',
    },
    {
      file: 'range.ts',
      heading: 'A range',
      text: 'Choose the two ends in either order. The value joins them with a slash.',
    },
  ],
} satisfies GalleryPage;
