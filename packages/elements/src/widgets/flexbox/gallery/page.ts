import { Column, FlexItem, Flexbox, Row } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { jobs, stretched } from '../../../gallery/samples.js';

/** The page about Flexbox. */
export default {
  category: 'Layout',
  widgets: { Flexbox, FlexItem, Row, Column },
  summary:
    'Lays out its children along one axis. Row and Column are a Flexbox with the direction set.',
  sample: { gap: 2, children: jobs },
  board: false,
  stage: stretched,
  examples: [
    {
      file: 'row-and-column.ts',
      heading: 'Row and Column',
      text: '`gap` and `padding` take a step of the spacing scale, from 0 to 8, or any length.',
    },
    {
      file: 'items.ts',
      heading: 'Growing and shrinking',
      text: '`Flexbox.item()` makes a FlexItem: a child with its own `grow`, `shrink`, `basis`, `order` and `align`.',
    },
    {
      file: 'wrap.ts',
      heading: 'Wrapping',
      text: 'With `wrap()`, children that do not fit start a new line.',
    },
    {
      file: 'center.ts',
      heading: 'Centring',
      text: '`center()` centres both ways. Add `full()` to fill the parent, or the viewport when the page shows nothing else.',
    },
  ],
} satisfies GalleryPage;
