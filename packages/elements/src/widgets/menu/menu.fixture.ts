import { allByRole } from '@tansy/tools/testing';
import { Menu } from 'tansy-ui/elements';

/** An item whose value is its label. */
export const item = (label, more) => ({ value: label, label, ...more });

/** A menu with every kind of item, which gives the chosen value as its message. */
export const menu = Menu.build()
  .label('Open')
  .items([
    item('New', { shortcut: 'Control+Shift+n' }),
    {
      label: 'Share',
      items: [item('Mail'), item('Chat'), item('Link'), { label: 'More', items: [item('Fax')] }],
    },
    item('Éditer', { disabled: true }),
    'separator',
    item('Grid', { type: 'checkbox', checked: true }),
    item('List', { type: 'radio', group: 'View' }),
    item('Delete', { tone: 'danger' }),
  ])
  .on('select', (value) => value);

/** How many menus are open. */
export const depth = () => allByRole('menu').length;

/** The label of what has the focus. */
export const focused = () =>
  (document.activeElement.querySelector('[data-part=label]') ?? document.activeElement).textContent;
