import { children, label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Toolbar: { props: { label, children }, use: [['focus', 'button'], 'ArrowRight'] },
};
