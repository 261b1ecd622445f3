import { byRole, descriptionOf, run } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { Button, createForm, Form, SpinEntry } from 'tansy-ui/elements';

/** A form with `content(form, field)` and buttons. `field(path)` is a SpinEntry labelled by its path. */
export function open(options, content) {
  const [submits, errors] = [[], []];
  class App extends Element {
    form = createForm({ checkDelay: 0, ...options });
    update = (values) => submits.push(values);
    view() {
      const field = (path) =>
        SpinEntry.build().label(path).locale('en').bind(this.form.field(path));
      const send = Button.build().label('Send').type('submit');
      return Form.of(this.form)
        .on('submit', (values) => values)
        .add(content(this.form, field), send, send.label('Reset').type('reset'));
    }
  }
  const app = run(App, { onError: (error) => errors.push(error.message) });
  return { ...app, form: app.element.form, submits, errors };
}

/** The control with this label. */
export const input = (label) => byRole('spinbutton', label);
/** The error under the control with this label. */
export const errorOf = (label) => descriptionOf(input(label));
