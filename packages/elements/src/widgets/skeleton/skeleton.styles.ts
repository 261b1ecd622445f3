import { defineParts } from '@tansy/core';
import { css, em, keyframes, percent } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { withMotion } from '../../shared/base/shared.styles.js';

const pulse = keyframes({ to: css().opacity(0.45) });

/** The parts of a Skeleton. */
export const skeletonParts = defineParts('skeleton', {
  /** The box around the shapes. */
  root: css()
    .display('grid')
    .alignContent('stretch')
    .maxInlineSize(percent(100))
    .state(
      '[data-shape=circle]',
      css().flex('none').inlineSize(token.controlHeight.medium).aspectRatio(1),
    )
    .state('[data-shape=block]', css().blockSize(token.space[8])),
  /** One line, or the whole shape. */
  shape: css()
    .boxSizing('border-box')
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.medium)
    .backgroundColor(token.color.neutralSoftHover)
    .state('[data-shape=circle] > *', css().borderRadius(percent(50)))
    .state(
      '[data-shape=text] > *',
      css()
        .blockSize(em(0.9))
        .marginY('calc((1lh - 0.9em) / 2)')
        .borderRadius(token.radius.small)
        .state(':last-child:not(:first-child)', css().inlineSize(percent(60))),
    )
    .merge(withMotion(css().animation(pulse, '900ms', 'ease-in-out', 'infinite', 'alternate'))),
});
