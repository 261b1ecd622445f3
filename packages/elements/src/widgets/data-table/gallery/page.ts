import { DataTable } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { options, stretched } from '../../../gallery/samples.js';

/** The page about DataTable. */
export default {
  category: 'Data',
  widgets: { DataTable },
  summary: 'Rows to sort, filter, select, edit and export, however many there are.',
  keys: [
    ['Arrows, Page Up, Page Down', 'Move between cells.'],
    ['Home, End', 'Go to either end of the row. With Control, of the table.'],
    ['Enter, Space', 'On a header, sort by its column.'],
    ['Shift + Left, Right', 'On a header, change the width of its column.'],
    ['Space', 'Selects the row, or lets it go.'],
    ['Shift + Up, Down, Space', 'Select a range.'],
    ['Control + A', 'Selects every row that shows.'],
    ['Enter, F2', 'Edit the cell, go to the control in it, or else activate the row.'],
    ['F2 again', 'Take the edit, and go back to the cell.'],
    ['Typing', 'Edit the cell, in place of its text.'],
    ['Enter, Tab', 'End an edit and keep it.'],
    ['Escape', 'Drops an edit, or goes from a control back to its cell.'],
  ],
  sample: {
    label: 'Herbs',
    rows: options,
    columns: [
      { key: 'label', label: 'Name' },
      { key: 'value', label: 'Code' },
    ],
  },
  stage: stretched,
  examples: [
    {
      file: 'basic.ts',
      heading: 'Rows and columns',
      text: 'Press a header to sort. Bed 9 comes before Bed 10, and empty cells stay last.',
    },
    {
      file: 'large.ts',
      heading: '100,000 rows',
      text: 'Only the rows in view are drawn. Hold Shift to select a range, and drag the edge of a header to resize.',
    },
    {
      file: 'editing.ts',
      heading: 'Editing in place',
      text: 'Type in a cell, double-click it or press Enter. A column names the control that edits it.',
    },
    {
      file: 'server.ts',
      heading: 'Sorted and paged by a server',
      text: 'With `total`, the table shows the rows as they come and tells you what to fetch.',
    },
  ],
} satisfies GalleryPage;
