import { CommandPalette } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { options } from '../../../gallery/samples.js';

/** The page about CommandPalette. */
export default {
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
  sample: { label: 'Herbs', commands: options, trigger: 'Find a herb' },
  modal: true,
  examples: [
    {
      file: 'commands.ts',
      heading: 'Groups and shortcuts',
      text: 'This one also opens on Ctrl+J, or ⌘J on a Mac.',
    },
    {
      file: 'long.ts',
      heading: 'A long list',
      text: 'Of these 10,000 rows, only those in view are drawn.',
    },
  ],
} satisfies GalleryPage;
