import { CommandPalette } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about CommandPalette. */
export default widgetPage({
  path: 'command-palette',
  category: 'Overlays',
  widgets: { CommandPalette },
  summary: 'A modal search over commands, which ignores case and accents.',
  keys: [
    ['The hotkey', 'Opens and closes it.'],
    ['Down, Up', 'Move through the commands.'],
    ['Page Down, Page Up', 'Move by eight rows.'],
    ['Enter', 'Chooses the command.'],
    ['Escape', 'Closes it.'],
  ],
  examples: [
    {
      file: 'command-palette/commands.ts',
      heading: 'Groups and shortcuts',
      text: 'This one also opens on Ctrl+J, or ⌘J on a Mac.',
    },
    {
      file: 'command-palette/long.ts',
      heading: 'A long list',
      text: 'Of these 10,000 rows, only those in view are drawn.',
    },
  ],
});
