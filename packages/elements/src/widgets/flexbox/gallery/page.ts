import { Column, FlexItem, Flexbox, Row } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Flexbox. */
export default widgetPage({
  path: 'flexbox',
  category: 'Layout',
  widgets: { Flexbox, FlexItem, Row, Column },
  summary:
    'Lays out its children along one axis. Row and Column are a Flexbox with the direction set.',
  examples: [
    {
      file: 'flexbox/row-and-column.ts',
      heading: 'Row and Column',
      text: '`gap` and `padding` take a step of the spacing scale, from 0 to 8, or any length.',
    },
    {
      file: 'flexbox/items.ts',
      heading: 'Growing and shrinking',
      text: '`Flexbox.item()` makes a FlexItem: a child with its own `grow`, `shrink`, `basis`, `order` and `align`.',
    },
    {
      file: 'flexbox/wrap.ts',
      heading: 'Wrapping',
      text: 'With `wrap()`, children that do not fit start a new line.',
    },
    {
      file: 'flexbox/center.ts',
      heading: 'Centring',
      text: '`center()` centres both ways. Add `full()` to fill the parent, or the viewport when the page shows nothing else.',
    },
  ],
});
