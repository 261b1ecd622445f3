// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Badge as Widget } from '../../widgets/badge/badge.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Badge}. */
export type BadgeProps = ReactProps<Widget, 'icon', 'tone' | 'variant', 'text'>;

/** A small status or count: `Badge.build().text('Paid').tone('success')`. */
export const Badge: (props: BadgeProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Badge', ['icon'], 'text');
