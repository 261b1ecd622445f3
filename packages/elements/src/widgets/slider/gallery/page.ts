import { Slider } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Slider. */
export default {
  category: 'Forms',
  widgets: { Slider },
  summary: 'A number, or a range between two, picked along a track.',
  keys: [
    ['Arrow keys', 'Step.'],
    ['Page Up, Page Down', 'Take a large step.'],
    ['Home, End', 'Go as far as the thumb can.'],
    ['Tab', 'Goes to the next thumb.'],
  ],
  sample: { label: 'Height', defaultValue: 40 },
  examples: [
    {
      file: 'value.ts',
      heading: 'A formatted value',
      text: '`format` takes the options of `Intl.NumberFormat`, or a function.',
    },
    {
      file: 'range.ts',
      heading: 'Two thumbs',
      text: 'A pair of numbers gives a range. The thumbs meet, but never cross.',
    },
    {
      file: 'marks.ts',
      heading: 'Marks, and a vertical track',
      text: 'A press on a mark goes to its value.',
    },
  ],
} satisfies GalleryPage;
