// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Tree as Widget } from '../../widgets/tree/tree.js';
import { componentFor } from '../component.js';
import type { OwnItem, ReactProps, WithItems } from '../types.js';

/** The props of {@link Tree}. */
export type TreeProps = ReactProps<Widget, 'items.icon', 'selection' | 'height', never>;

/** Items inside items, which open and close: `Tree.build().label('Files').items([…])`. */
export const Tree: {
  <Item extends OwnItem<TreeProps, Item>>(props: WithItems<TreeProps, Item>): ReactElement;
  (props: TreeProps): ReactElement;
} =
  /* @__PURE__ */ componentFor(Widget, 'Tree', ['items.icon']);
