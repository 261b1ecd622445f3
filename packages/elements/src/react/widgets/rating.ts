// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Rating as Widget } from '../../widgets/rating/rating.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Rating}. */
export type RatingProps = ReactProps<Widget, 'hint' | 'error', never, never>;

/** A row of stars, to give a rating or to show one. */
export const Rating: (props: RatingProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Rating', ['hint', 'error']);
