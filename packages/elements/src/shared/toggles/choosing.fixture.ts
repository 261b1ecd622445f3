import { allByRole, run, show } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';

/** Three options, of which the second is disabled. */
export const SIZES = [
  { value: 's', label: 'Small', hint: 'For one' },
  { value: 'm', label: 'Medium', disabled: true },
  { value: 'l', label: 'Large' },
];

/** The places of the checked inputs of a role. */
export const checkedOf = (role) =>
  allByRole(role).flatMap((input, index) => (input.checked ? [index] : []));

/** A control labelled Field in a form. `set` changes its props, and `after` hears each change. */
export function open(Class, props = {}, { dir, after } = {}) {
  const [changes, commits, submits] = [[], [], []];
  const control = () =>
    Object.entries({ label: 'Field', name: 'field', locale: 'en-US', ...props })
      .reduce((builder, [name, value]) => builder[name](value), Class.build())
      .on('change', (value) => void (changes.push(value), after?.(value)))
      .when(Class.events.includes('commit'), (builder) =>
        builder.on('commit', (value) => void commits.push(value)),
      );
  const data = () => [...new FormData(form).values()];
  const submit = (event) => void (event.preventDefault(), submits.push(data()));
  const app = show(() =>
    html.form().dir(dir).on('submit', submit).add(control(), html.button().add('Send')),
  );
  const form = app.container.querySelector('form');
  const set = (more) => (Object.assign(props, more), app.rerender());
  const parts = (name) => [...form.querySelectorAll(`[data-part=${name}]`)];
  return { form, changes, commits, submits, data, set, parts };
}

/** The message of the error that a control reports for these props. */
export function refusal(Class, props) {
  const errors = [];
  const builder = Object.entries({ label: 'Field', ...props }).reduce(
    (all, [name, value]) => all[name](value),
    Class.build(),
  );
  class Page extends Element {
    view = () => builder;
  }
  run(Page, { onError: (error) => errors.push(error.message) });
  return errors[0];
}
