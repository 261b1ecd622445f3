import { icon, label, trees } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Tree: {
    props: {
      label,
      items: trees((name) => ({ icon, children: [{ value: `${name}.1`, label: 'Leaf' }] })),
    },
    use: [['focus', '[role=treeitem]'], 'ArrowRight', 'ArrowDown', 'd'],
    raises: 'expand',
    vary: { height: ['5rem', '20rem'] },
  },
};
