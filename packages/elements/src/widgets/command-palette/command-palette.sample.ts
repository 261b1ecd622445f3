import { CommandPalette } from 'tansy-ui/elements';
import {
  button,
  click,
  commands,
  label,
  trigger,
  type,
} from '../../testing/sample-parts.fixture.js';

export const samples = {
  CommandPalette: {
    props: { label, commands, trigger },
    use: [click('button'), type('b'), 'Enter'],
    raises: 'select',
    opens: true,
    vary: { hotkey: ['Mod+K', 'F2'] },
    overlay: {
      role: 'dialog',
      view: () =>
        CommandPalette.build()
          .label('Commands')
          .commands(commands)
          .hotkey('Control+K')
          .trigger(button('Open')),
    },
  },
};
