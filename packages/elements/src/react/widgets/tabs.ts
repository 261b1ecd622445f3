// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Tabs as Widget } from '../../widgets/tabs/tabs.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Tabs}. */
export type TabsProps = ReactProps<Widget, 'items.content' | 'items.icon', 'orientation', never>;

/** Panels of which one shows at a time: `Tabs.build().label('Order').items([…])`. */
export const Tabs: (props: TabsProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Tabs', ['items.content', 'items.icon']);
