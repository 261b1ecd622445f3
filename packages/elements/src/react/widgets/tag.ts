// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Tag as Widget } from '../../widgets/tag/tag.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Tag}. */
export type TagProps = ReactProps<Widget, 'icon', 'tone', 'label'>;

/** A keyword or a filter, which may be removable: `Tag.build().label('Herbs').removable()`. */
export const Tag: (props: TagProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Tag', ['icon'], 'label');
