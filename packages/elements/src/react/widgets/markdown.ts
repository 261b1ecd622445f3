// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Markdown as Widget } from '../../widgets/markdown/markdown.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Markdown}. */
export type MarkdownProps = ReactProps<Widget, 'codeView', never, never>;

/** Shows Markdown. Raw HTML stays text, and script URLs are dropped: `Markdown.build().source('# Hello')`. */
export const Markdown: (props: MarkdownProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Markdown', ['codeView']);
