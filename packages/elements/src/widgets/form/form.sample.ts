import { createForm, Entry } from 'tansy-ui/elements';
import { button, click, label, type } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Form: {
    props: {
      // A model refers to its Form, so a shared one would keep that alive.
      get model() {
        return createForm({ initial: {} });
      },
      children: [Entry.build().label(label), button('Send').type('submit')],
    },
    use: [type('Text'), click('[type=submit]')],
    raises: 'submit',
  },
};
