// What several widgets' samples are made of. Samples also run in jsdom, so they import only this and tansy-ui.
import { atom, component } from 'tansy-ui/core';
import { Button, Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

export const icon = [['path', { d: 'M0 0h9' }]];
export const trees = (more = () => ({})) =>
  ['Ash', 'Birch', 'Cedar', 'Damson'].map((label, index) => ({
    value: label.toLowerCase(),
    label,
    disabled: index === 2,
    ...more(label, index),
  }));
export const label = 'Name';
export const heading = 'Heading';
const choices = trees(() => ({ hint: 'A tree' }));
export const options = trees((_, index) => ({ group: index < 2 ? 'Early' : 'Late' }));
export const sections = trees((name) => ({ content: `About ${name}`, closable: true, icon }));
export const commands = options.map((option) => ({ ...option, icon, shortcut: 'Mod+J' }));
export const button = (text) => Button.build().label(text);
export const children = [button('One'), button('Two')];
export const trigger = html.button().add('Open');

export const click = (selector) => ['click', selector];
export const type = (text) => ['type', text];
export const inRange = (value, { min = -Infinity, max = Infinity }) =>
  value === null || (Number.isFinite(value) && value >= min && value <= max);
export const isOption = (value, props) => props.options.some((each) => each.value === value);
const isOptionOrNone = (value, props) => value === null || isOption(value, props);
const isDay = (value, { min = '0001', max = '9999-13' }) =>
  value === null ||
  value.split('/').every((day) => /^\d{4}-\d\d-\d\d$/.test(day) && day >= min && day <= max);

export const box = { props: { children }, vary: { gap: [0, 2, '1rem'], padding: [0, 4] } };
export const toggle = { props: { label }, use: [click('input')], raises: 'change' };
export const oneOf = { ...toggle, props: { label, options: choices }, valid: isOptionOrNone };
export const text = {
  props: { label },
  use: [type('Text')],
  raises: 'change',
  vary: { maxLength: [3, 40], minLength: [0, 2], defaultValue: ['', 'ab'] },
};
export const dates = {
  props: { label, defaultValue: '2024-05-17' },
  raises: 'change',
  vary: {
    min: ['2024-05-10', '2023-12-31'],
    max: ['2024-05-20', '2025-01-01'],
    firstWeekday: [1, 6, 7],
    blocked: [(day) => day.endsWith('3')],
  },
  valid: isDay,
  grammars: ['min', 'max', 'value', 'defaultValue'],
};
export const modal = {
  props: { heading, defaultOpen: true, children },
  use: [click('[aria-label=Close]')],
  raises: 'close',
  opens: true,
};

export const named = (...labels) => labels.map((each) => ({ value: each, label: each }));
export const sizes = [
  { value: 's', label: 'Small', hint: 'For one' },
  { value: 'm', label: 'Medium', disabled: true },
  { value: 'l', label: 'Large' },
];
export const checkedIn = (group) =>
  [...group.querySelectorAll('input')].flatMap((input, index) => (input.checked ? [index] : []));
export const textsOf = (part) =>
  [...document.querySelectorAll(`[data-part=${part}]`)].map((node) => node.textContent);
export const forward = (rtl) => [rtl ? 'ArrowLeft' : 'ArrowRight'];

export const textControl = {
  role: 'textbox',
  a: 'one',
  b: 'ones',
  edit: ['End', 's'],
  shown: (input) => input.value,
};
export const toggleControl = {
  prop: 'checked',
  a: true,
  b: false,
  submits: [['on'], []],
  edit: ['Space'],
  shown: (input) => input.checked,
  // The click on its label is the edit.
  asTag: { a: false, b: true, submits: [[], ['on']], edit: [] },
};
export const oneOfControl = {
  props: { options: [...sizes, { value: 'xl', label: 'Huge' }] },
  role: 'radiogroup',
  a: 's',
  b: 'l',
  edit: forward,
  shown: (group) => sizes[checkedIn(group)[0]]?.value,
};

export const listOverlay = (List) => ({
  role: 'listbox',
  view: () =>
    List.build()
      .label('Open')
      .options(named('One', 'Two', 'Three')),
  trigger: { role: 'combobox', name: 'Open' },
  keys: ['ArrowDown'],
  keepsFocus: true,
  anchored: true,
});
export function modalOverlay(Modal) {
  const Example = component(() => {
    const open = atom(false);
    const closable = Modal.build()
      .heading(heading)
      .subheading('More')
      .footer(button('Save'))
      .on('close', () => open.set(false));
    return () => [
      button('Open').on('click', () => open.set(true)),
      closable.open(open.get()).add(Entry.build().label(label)),
    ];
  });
  return { role: 'dialog', view: () => Example.build() };
}
