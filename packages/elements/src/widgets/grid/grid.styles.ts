import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';

/** The parts of a Grid. */
export const gridParts = defineParts('grid', {
  /** The grid container. */
  root: css().essential(
    css()
      .boxSizing('border-box')
      .display('grid')
      .gridAutoColumns('minmax(0, 1fr)')
      .variable('--tansy-field-width', '100%'),
  ),
});

/** The parts of a GridItem. */
export const gridItemParts = defineParts('grid-item', {
  /** The box around the item's children. */
  root: css().essential(css().boxSizing('border-box').minInlineSize(0)),
});
