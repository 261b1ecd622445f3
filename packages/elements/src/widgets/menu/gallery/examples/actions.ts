import { Copy, Pencil, Share2, Trash2 } from 'lucide';
import { atom, component } from 'tansy-ui/core';
import { Label, Menu, type MenuItem, Row } from 'tansy-ui/elements';

const items: MenuItem[] = [
  { value: 'rename', label: 'Rename', icon: Pencil, shortcut: 'F2' },
  { value: 'copy', label: 'Duplicate', icon: Copy, shortcut: 'Mod+D' },
  {
    label: 'Share',
    icon: Share2,
    items: [
      { value: 'link', label: 'Copy link' },
      { value: 'mail', label: 'Send by email' },
      { value: 'publish', label: 'Publish', disabled: true },
    ],
  },
  'separator',
  { value: 'delete', label: 'Delete', icon: Trash2, tone: 'danger' },
];

export default component(function Actions() {
  const chosen = atom('');
  const menu = Menu.build()
    .label('Actions')
    .items(items)
    .on('select', (value) => chosen.set(`Chosen: ${value}`));
  return () =>
    Row.build()
      .gap(3)
      .align('center')
      .add(menu, Label.build().muted().text(chosen.get()));
});
