import { Menu } from 'tansy-ui/elements';
import { click, commands, label, trigger } from '../../testing/sample-parts.fixture.js';

/** An item whose value is its label. */
export const item = (name, more) => ({ value: name, label: name, ...more });

/** Every kind of item. */
export const everyKind = [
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
];

export const samples = {
  Menu: {
    props: {
      label,
      items: [{ label: 'More', items: commands.slice(3) }, 'separator', ...commands.slice(0, 3)],
    },
    use: [click('button'), 'ArrowRight', click('[role=menuitem]:not([aria-haspopup])')],
    raises: 'select',
    opens: true,
    vary: { children: [trigger] },
    overlay: {
      role: 'menu',
      view: () => Menu.build().label('Open').items(everyKind),
      anchored: true,
    },
  },
};
