import { defineParts } from '@tansy/core';
import { css, percent } from '@tansy/html';

const full = css()
  // Set on the element to suit where it is, and not for those inside it to inherit.
  .variable('--_viewport', 'initial')
  .variable('--_size', 'initial')
  .flex(1, 1, 'auto')
  .alignSelf('stretch')
  .inlineSize(percent(100))
  .blockSize('var(--_size, 100%)')
  .minBlockSize('var(--_viewport, auto)')
  // A percentage keeps a flex item from stretching when its parent has only a minimum height.
  .supports('(block-size: stretch)', css().blockSize('stretch' as string))
  .state('.tansy-flexbox__root > *', css().inlineSize('auto').blockSize('auto'));

/** The parts of a Flexbox, a Row and a Column. */
export const flexboxParts = defineParts('flexbox', {
  /** The flex container. */
  root: css().essential(
    css()
      .boxSizing('border-box')
      .display('flex')
      .minInlineSize(0)
      .state('[data-inline]', css().display('inline-flex'))
      .state('[data-full]', full),
  ),
});

/** The parts of a FlexItem. */
export const flexItemParts = defineParts('flex-item', {
  /** The box around the item's children. */
  root: css().boxSizing('border-box').minInlineSize(0),
});
