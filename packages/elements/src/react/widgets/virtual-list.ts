// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { VirtualList as Widget } from '../../widgets/virtual-list/virtual-list.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link VirtualList}. */
export type VirtualListProps<Item = unknown, Msg = never> = ReactProps<Widget<Item, Msg>, 'itemView', 'height', never>;

/** A long list that draws only the items in view: `VirtualList.build<Row>().label('Log').items(rows).itemView(…)`. */
export const VirtualList: <Item = unknown, Msg = never>(props: VirtualListProps<Item, Msg>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'VirtualList', ['itemView']);
