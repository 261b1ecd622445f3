import type { PropDeclarations } from '@tansy/core';
import type { LocaleProps } from '../../i18n/language.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import type { TreeItem } from './nodes.js';

const SELECTIONS = ['none', 'single', 'multiple', 'checks'] as const;

/** The props of a Tree. */
export interface TreeProps extends WidgetProps, LocaleProps {
  /** Names the tree for assistive technology. */
  label: string;
  /** The top items, each with a `value`, a `label` and perhaps `children`. */
  items: readonly TreeItem[];
  /** Fetches the children of a `lazy` item. */
  load?: (item: TreeItem, signal: AbortSignal) => PromiseLike<readonly TreeItem[]>;
  /** Shows only the items whose labels hold these words, with what is above and under them. */
  filter?: string;
  /** How items are chosen. With `checks`, each has a box, which is mixed while only some below it are ticked. */
  selection?: (typeof SELECTIONS)[number];
  /** The chosen items. Inline, giving them makes the parent their owner. */
  value?: readonly string[] | null;
  /** The items that start chosen. */
  defaultValue?: readonly string[] | null;
  /** The open items. Inline, giving them makes the parent their owner. */
  expanded?: readonly string[];
  /** The items that start open. */
  defaultExpanded?: readonly string[];
  /** Its greatest height, as a CSS length. A long tree draws only the items in view. */
  height?: string;
}

/** The events of a Tree. */
export interface TreeEvents {
  /** The user changed the choice. It carries all that are chosen now. */
  change: readonly string[];
  /** The user opened or closed an item. It carries all that are open now. */
  expand: readonly string[];
  /** The user pressed Enter on an item, or double-clicked it. */
  activate: string;
}

/** The kinds of {@link TreeProps}. */
export const treeProps = {
  ...widgetProps,
  locale: 'string',
  label: 'string',
  items: 'object',
  load: 'object',
  filter: 'string',
  selection: { kind: SELECTIONS, default: 'single' },
  value: 'object',
  defaultValue: 'object',
  expanded: 'object',
  defaultExpanded: 'object',
  height: { kind: 'string', default: '24rem' },
} as const satisfies PropDeclarations<TreeProps>;
