import { click, sections } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Accordion: { props: { items: sections }, use: [click('button, summary')], raises: 'change' },
};
