import { click, label, textsOf } from '../../testing/sample-parts.fixture.js';

const files = ['a.png', 'b.png'].map((name) => new File(['.'], name, { type: 'image/png' }));

export const samples = {
  FileInput: {
    props: { label, defaultValue: [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')] },
    use: [click('li button')],
    raises: 'change',
    vary: { maxFiles: [1, 3], maxSize: [1, 1000], accept: ['.txt', 'image/*'] },
    control: {
      props: { multiple: true },
      a: files,
      b: files.slice(1),
      submits: [['a.png', 'b.png'], ['b.png']],
      edit: ['Tab', 'Enter'],
      shown: () => textsOf('name').map((name) => files.find((file) => file.name === name)),
    },
  },
};
