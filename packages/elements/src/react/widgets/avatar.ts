// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Avatar as Widget } from '../../widgets/avatar/avatar.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Avatar}. */
export type AvatarProps = ReactProps<Widget, never, 'size' | 'shape' | 'tone', never>;

/** A small picture of a person or a thing, or its initials: `Avatar.build().label('Seed Library')`. */
export const Avatar: (props: AvatarProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Avatar', []);
