// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { CommandPalette as Widget } from '../../widgets/command-palette/command-palette.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link CommandPalette}. */
export type CommandPaletteProps<Value = string> = ReactProps<Widget<Value>, 'commands.icon' | 'trigger' | 'empty', never, never>;

/** A modal search over commands: `CommandPalette.build().label('Commands').commands([…]).hotkey('Mod+K')`. */
export const CommandPalette: <Value = string>(props: CommandPaletteProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'CommandPalette', ['commands.icon', 'trigger', 'empty']);
