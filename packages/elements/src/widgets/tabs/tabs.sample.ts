import { isOption, label, sections } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Tabs: {
    props: { label, items: sections },
    use: [['focus', '[role=tab]'], 'ArrowRight'],
    raises: 'change',
    valid: (value, { items }) => isOption(value, { options: items }),
  },
};
