// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Dialog as Widget } from '../../widgets/dialog/dialog.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Dialog}. */
export type DialogProps = ReactProps<Widget, 'subheading' | 'footer' | 'children', 'size', never>;

/** A modal window: `Dialog.build().heading('Edit').open(editing).on('close', () => 'done').add(…)`. */
export const Dialog: (props: DialogProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Dialog', ['subheading', 'footer', 'children']);
