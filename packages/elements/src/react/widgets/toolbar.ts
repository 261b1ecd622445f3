// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Toolbar as Widget } from '../../widgets/toolbar/toolbar.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Toolbar}. */
export type ToolbarProps = ReactProps<Widget, 'children', 'orientation', never>;

/** Controls that share one tab stop, with the arrow keys between them: `Toolbar.build().label('Format').add(…)`. */
export const Toolbar: (props: ToolbarProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Toolbar', ['children']);
