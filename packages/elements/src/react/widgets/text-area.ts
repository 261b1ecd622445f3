// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { TextArea as Widget } from '../../widgets/text-area/text-area.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link TextArea}. */
export type TextAreaProps = ReactProps<Widget, 'hint' | 'error', 'rows' | 'maxRows', never>;

/** A field for several lines of text, which grows with them: `TextArea.build().label('Notes')`. */
export const TextArea: (props: TextAreaProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'TextArea', ['hint', 'error']);
