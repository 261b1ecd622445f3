// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Card as Widget } from '../../widgets/card/card.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Card}. */
export type CardProps = ReactProps<Widget, 'heading' | 'subheading' | 'trailing' | 'media' | 'children' | 'footer', 'level' | 'variant', never>;

/** A box for things that belong together: `Card.build().heading('Order').add(…)`. */
export const Card: (props: CardProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Card', ['heading', 'subheading', 'trailing', 'media', 'children', 'footer']);
