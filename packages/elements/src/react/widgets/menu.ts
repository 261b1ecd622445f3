// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Menu as Widget } from '../../widgets/menu/menu.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Menu}. */
export type MenuProps<Value = string> = ReactProps<Widget<Value>, 'items.icon' | 'trigger' | 'children', 'placement', never>;

/** A list of actions: `Menu.build().label('File').items([…]).on('select', (value) => …)`. */
export const Menu: <Value = string>(props: MenuProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Menu', ['items.icon', 'trigger', 'children']);
