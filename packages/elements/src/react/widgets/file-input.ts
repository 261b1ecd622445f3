// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { FileInput as Widget } from '../../widgets/file-input/file-input.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link FileInput}. */
export type FileInputProps = ReactProps<Widget, 'hint' | 'error', never, never>;

/** A field for files, which can be picked, dropped or pasted: `FileInput.build().label('Photo')`. */
export const FileInput: (props: FileInputProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'FileInput', ['hint', 'error']);
