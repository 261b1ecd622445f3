import { click, icon, label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Button: { props: { label, icon }, use: [click('button')], raises: 'click' },
};
