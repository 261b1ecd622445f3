import { byRole, show } from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';
import { SpinEntry } from './spin-entry.js';

/** The format for euros. */
export const EUR = { style: 'currency', currency: 'EUR' };

/** A builder with these props, labelled Amount, in US English. */
export function entry(props) {
  const all = Object.entries({ label: 'Amount', locale: 'en-US', ...props });
  return all.reduce((builder, [name, value]) => builder[name](value), SpinEntry.build());
}

/** A focused SpinEntry in a form. `props` stays live, and `set` changes it. */
export async function open(props = {}, onChange = () => {}) {
  const changes = [];
  const submits = [];
  const record = (value) => {
    changes.push(value);
    onChange(value);
    return 'changed';
  };
  const submit = (event) => {
    event.preventDefault();
    submits.push(new FormData(event.currentTarget).get('amount'));
  };
  const app = show(() =>
    html
      .form()
      .on('submit', submit)
      .add(
        html.fieldset().add(entry({ name: 'amount', ...props }).on('change', record)),
        html.button().add('Send'),
        html.button().type('reset').add('Reset'),
      ),
  );
  const input = byRole('spinbutton', 'Amount');
  await Promise.resolve();
  input.focus();
  input.select();
  const set = (more) => {
    Object.assign(props, more);
    app.rerender();
  };
  return { ...app, input, form: input.form, changes, submits, set };
}

/** The button that steps up. */
export const up = () => byRole('button', 'Increase Amount');
/** The button that steps down. */
export const down = () => byRole('button', 'Decrease Amount');
