// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { MarkdownEditor as Widget } from '../../widgets/markdown-editor/markdown-editor.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link MarkdownEditor}. */
export type MarkdownEditorProps = ReactProps<Widget, 'hint' | 'error', 'height', never>;

/** Markdown source beside its live preview: `MarkdownEditor.build().label('Comment')`. */
export const MarkdownEditor: (props: MarkdownEditorProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'MarkdownEditor', ['hint', 'error']);
