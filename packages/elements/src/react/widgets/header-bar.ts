// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { HeaderBar as Widget } from '../../widgets/header-bar/header-bar.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link HeaderBar}. */
export type HeaderBarProps = ReactProps<Widget, 'heading' | 'subheading' | 'leading' | 'trailing' | 'children', 'level', never>;

/** The bar at the top of a page or a panel: `HeaderBar.build().heading('Inbox').trailing(…)`. */
export const HeaderBar: (props: HeaderBarProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'HeaderBar', ['heading', 'subheading', 'leading', 'trailing', 'children']);
