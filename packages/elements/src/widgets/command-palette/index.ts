export {
  type Command,
  CommandPalette,
  type CommandPaletteEvents,
  type CommandPaletteProps,
} from './command-palette.js';
