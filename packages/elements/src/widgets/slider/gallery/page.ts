import { Slider } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Slider. */
export default widgetPage({
  path: 'slider',
  category: 'Forms',
  widgets: { Slider },
  summary: 'A number, or a range between two, picked along a track.',
  keys: [
    ['Arrow keys', 'Step.'],
    ['Page Up, Page Down', 'Take a large step.'],
    ['Home, End', 'Go as far as the thumb can.'],
    ['Tab', 'Goes to the next thumb.'],
  ],
  examples: [
    {
      file: 'slider/value.ts',
      heading: 'A formatted value',
      text: '`format` takes the options of `Intl.NumberFormat`, or a function.',
    },
    {
      file: 'slider/range.ts',
      heading: 'Two thumbs',
      text: 'A pair of numbers gives a range. The thumbs meet, but never cross.',
    },
    {
      file: 'slider/marks.ts',
      heading: 'Marks, and a vertical track',
      text: 'A press on a mark goes to its value.',
    },
  ],
});
