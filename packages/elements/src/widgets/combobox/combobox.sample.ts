import { Combobox } from 'tansy-ui/elements';
import {
  label,
  listOverlay,
  named,
  options,
  textsOf,
  type,
} from '../../testing/sample-parts.fixture.js';

const typed = {
  props: { options: named('Ash', 'Birch'), clearable: true },
  role: 'combobox',
  edit: ['b', 'Enter'],
};

export const samples = {
  Combobox: {
    props: { label, options },
    use: [['focus', 'input'], 'ArrowDown', type('b'), 'ArrowDown', 'Enter'],
    raises: 'change',
    opens: true,
    vary: { create: [(typed) => typed], load: [async () => options], loadDelay: [0, 20] },
    control: [
      {
        ...typed,
        a: 'Ash',
        b: 'Birch',
        shown: (input) => input.value,
        asTag: { edit: ['ControlOrMeta+a', 'b', 'ArrowDown', 'Enter'] },
      },
      {
        ...typed,
        title: 'Combobox with several values',
        props: { ...typed.props, multiple: true },
        a: ['Ash'],
        b: ['Ash', 'Birch'],
        shown: () => textsOf('tag'),
        asTag: { edit: ['b', 'ArrowDown', 'Enter'] },
      },
    ],
    overlay: listOverlay(Combobox),
  },
};
