import { DatePicker } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { notes } from '../../../gallery/samples.js';

/** The page about DatePicker. */
export default {
  category: 'Forms',
  widgets: { DatePicker },
  summary: 'A field for a date or a range, typed or picked. It never turns text into another date.',
  keys: [
    ['Enter', 'Commits the text, or chooses the day.'],
    ['Alt+Down', 'Opens the month.'],
    ['Tab, Shift+Tab', 'Go round the controls of the open month.'],
    ['Arrow keys', 'Move by a day or a week.'],
    ['Home, End', 'Go to the start or end of the week.'],
    ['Page Up, Page Down', 'Move by a month, or with Shift by a year.'],
    ['Escape', 'Drops what was typed or half a range, or closes the month.'],
  ],
  sample: { label: 'Sowing day', ...notes },
  examples: [
    {
      file: 'locales.ts',
      heading: 'Locales',
      text: 'The calendar, the order, the figures and the first weekday follow the locale. An ISO date is taken in all of them.',
    },
    {
      file: 'range.ts',
      heading: 'A range with limits',
      text: 'A typed date outside the limits stays in the field and is flagged.',
    },
  ],
} satisfies GalleryPage;
