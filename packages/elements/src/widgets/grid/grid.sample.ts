import { box, children } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Grid: {
    ...box,
    vary: { ...box.vary, columns: [1, 3, '1fr 2fr'], minColumnWidth: ['6rem'] },
    grammars: ['areas'],
  },
  GridItem: {
    props: { children },
    vary: { span: [1, 2], area: ['main'] },
    grammars: ['area'],
  },
};
