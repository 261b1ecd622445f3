// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Drawer as Widget } from '../../widgets/drawer/drawer.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Drawer}. */
export type DrawerProps = ReactProps<Widget, 'subheading' | 'footer' | 'children', 'side' | 'size', never>;

/** A Dialog at an edge of the screen: `Drawer.build().heading('Filters').side('start').open(filtering)`. */
export const Drawer: (props: DrawerProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Drawer', ['subheading', 'footer', 'children']);
