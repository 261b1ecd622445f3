import { FilePlus, Inbox, Printer, Settings } from 'lucide';
import { atom, component } from 'tansy-ui/core';
import {
  Button,
  type Command,
  CommandPalette,
  Label,
  Row,
} from 'tansy-ui/elements';

const commands: Command[] = [
  {
    value: 'new',
    label: 'New note',
    group: 'Notes',
    icon: FilePlus,
    shortcut: 'Alt+N',
  },
  {
    value: 'print',
    label: 'Print résumé',
    group: 'Notes',
    icon: Printer,
    shortcut: 'Mod+P',
  },
  { value: 'inbox', label: 'Inbox', group: 'Go to', icon: Inbox },
  { value: 'settings', label: 'Settings', group: 'Go to', icon: Settings },
];

export default component(function Commands() {
  const chosen = atom('');
  const palette = CommandPalette.build()
    .label('Commands')
    .commands(commands)
    .hotkey('Mod+J')
    .trigger(Button.build().label('Commands').variant('soft'))
    .on('select', (value) => chosen.set(`Chosen: ${value}`));
  return () =>
    Row.build()
      .gap(3)
      .align('center')
      .add(palette, Label.build().muted().text(chosen.get()));
});
