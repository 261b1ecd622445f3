import { trees } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Breadcrumb: { props: { items: trees((name) => ({ href: `#${name}` })) } },
};
