import { click, icon, label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Tag: { props: { label, icon, removable: true }, use: [click('button')], raises: 'remove' },
};
