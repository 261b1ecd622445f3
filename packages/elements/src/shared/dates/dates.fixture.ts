import { show } from '@tansy/tools/testing';
import { css, html } from 'tansy-ui/html';

/** A control labelled Day in a form, in US English. `around` wraps the form. */
export function open(Control, props = {}, around = (form) => form) {
  const changes = [];
  const submits = [];
  const control = () =>
    Object.entries({ label: 'Day', name: 'day', locale: 'en-US', ...props })
      .reduce((builder, [name, value]) => builder[name](value), Control.build())
      .on('change', (value) => (changes.push(value), 'changed'));
  const submit = (event) => {
    event.preventDefault();
    submits.push(new FormData(event.currentTarget).get('day'));
  };
  const app = show(() =>
    around(
      html
        .form()
        .on('submit', submit)
        .add(control(), html.button().style(css().minBlockSize('24px')).add('Send')),
    ),
  );
  return { ...app, changes, submits };
}

/** The date of the day that has the focus. */
export const focused = () => document.activeElement.dataset.date;
