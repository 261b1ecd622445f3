// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Icon as Widget } from '../../widgets/icon/icon.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Icon}. */
export type IconProps = ReactProps<Widget, 'icon', never, never>;

/** A small picture that sits in a line of text: `Icon.build().icon(Plus)`. */
export const Icon: (props: IconProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Icon', ['icon']);
