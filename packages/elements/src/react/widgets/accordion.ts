// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Accordion as Widget } from '../../widgets/accordion/accordion.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Accordion}. */
export type AccordionProps = ReactProps<Widget, 'items.content', 'level', never>;

/** Sections that open and close. A closed one keeps its state, and the browser's search opens it. */
export const Accordion: (props: AccordionProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Accordion', ['items.content']);
