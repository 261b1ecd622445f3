// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { FlexItem as Widget } from '../../widgets/flexbox/flex-item.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link FlexItem}. */
export type FlexItemProps = ReactProps<Widget, 'children', never, never>;

/** One child of a Flexbox, with a size or a place of its own: `Flexbox.item(search).grow(1)`. */
export const FlexItem: (props: FlexItemProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'FlexItem', ['children']);
