import { Select } from 'tansy-ui/elements';
import { label, listOverlay, named, oneOf, options } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Select: {
    ...oneOf,
    props: { label, options },
    use: [['focus', '[role=combobox]'], 'ArrowDown', 'ArrowDown', 'Enter'],
    opens: true,
    control: {
      props: { options: named('Ash', 'Birch'), clearable: true },
      role: 'combobox',
      a: 'Ash',
      b: 'Birch',
      edit: ['ArrowDown', 'ArrowDown', 'Enter'],
      shown: (select) => select.textContent,
    },
    overlay: listOverlay(Select),
  },
};
