// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Callout as Widget } from '../../widgets/callout/callout.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Callout}. */
export type CalloutProps = ReactProps<Widget, 'heading' | 'children' | 'icon' | 'trailing', 'tone', never>;

/** A note that stands out from the page: `Callout.build().tone('warning').add('Frost tonight.')`. */
export const Callout: (props: CalloutProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Callout', ['heading', 'children', 'icon', 'trailing']);
