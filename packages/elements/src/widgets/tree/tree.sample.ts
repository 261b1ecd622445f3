import { icon, label, trees } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Tree: {
    props: {
      label,
      items: trees((name) => ({ icon, children: [{ value: `${name}.1`, label: 'Leaf' }] })),
    },
    use: [['focus', '[role=treeitem]'], 'ArrowRight', 'ArrowDown', 'd'],
    raises: 'expand',
    states: {
      'with many items': {
        items: Array.from({ length: 500 }, (_, at) => ({ value: `${at}`, label: `Tree ${at}` })),
      },
    },
    vary: { height: ['5rem', '20rem'] },
  },
};
