import { allByRole, byRole, show } from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';

/** Options whose values are their labels. */
export const named = (...labels) => labels.map((label) => ({ value: label, label }));

/** A few cities, one of which cannot be chosen. */
export const CITIES = named('Berlin', 'Bern', 'Bonn', 'New Delhi', 'New York', 'São Paulo').map(
  (option) => ({ ...option, disabled: option.value === 'Bern' }),
);

/** A builder with these props, labelled City. */
export function build(Class, props) {
  const all = Object.entries({ label: 'City', name: 'city', options: CITIES, ...props });
  return all.reduce((builder, [name, value]) => builder[name](value), Class.build());
}

/** A focused Select or Combobox in a form. `set` changes its props, and `wrap` surrounds the form. */
export function open(Class, props = {}, wrap = (form) => form) {
  const changes = [];
  const submits = [];
  const data = () => new FormData(app.container.querySelector('form')).getAll('city');
  const submit = (event) => {
    event.preventDefault();
    submits.push(data());
  };
  const app = show(() => {
    const control = build(Class, props).on('change', (value) => void changes.push(value));
    return wrap(html.form().on('submit', submit).add(html.button().add('Send'), control));
  });
  const set = (more) => {
    Object.assign(props, more);
    app.rerender();
  };
  app.rerender();
  const box = byRole('combobox', 'City');
  box.focus();
  return { ...app, box, changes, submits, data, set };
}

/** The active option. */
export const activeOption = () =>
  document.getElementById(byRole('combobox').getAttribute('aria-activedescendant'));
/** The text of the active option. */
export const active = () => activeOption()?.textContent;
/** The texts of the options on the page. */
export const listed = () => allByRole('option').map((option) => option.textContent);
/** Whether the list is open. */
export const isOpen = () => byRole('combobox').ariaExpanded === 'true';

/** Whether an element can be seen, at its top and at its foot. */
export function isSeen(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const hit = (y) => element.contains(document.elementFromPoint((left + right) / 2, y));
  return hit(top + 2) && hit(bottom - 2);
}
