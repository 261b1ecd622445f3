import { text, textsOf, type } from '../../testing/sample-parts.fixture.js';

export const samples = {
  PinEntry: {
    ...text,
    use: [type('12')],
    vary: { length: [1, 4, 8] },
    valid: (code, { length = 6 }) => code.length <= length,
    control: {
      props: { length: 4 },
      role: 'textbox',
      a: '1234',
      b: '9234',
      edit: ['Home', '9'],
      shown: () => textsOf('cell').join(''),
    },
  },
};
