import { html } from 'tansy-ui/html';
import { children, label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Field: { props: { label, children: html.input() } },
  Fieldset: { props: { label, children } },
};
