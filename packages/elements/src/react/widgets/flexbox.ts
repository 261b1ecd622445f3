// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Flexbox as Widget } from '../../widgets/flexbox/flexbox.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Flexbox}. */
export type FlexboxProps = ReactProps<Widget, 'children', 'direction', never>;

/** Lays out its children along one axis: `Flexbox.build().gap(2).add(a, b)`. */
export const Flexbox: (props: FlexboxProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Flexbox', ['children']);
