import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { forced, MARK_SIZE, markLook, toggleStyles } from '../../shared/toggles/choosing.styles.js';
import { token } from '../../tokens/token.js';
import { withMotion } from '../../shared/base/shared.styles.js';

const thumb = `calc(${MARK_SIZE} - 2px)`;
const slide = withMotion(
  css().before(css().transition(`margin-inline-start ${token.motion.normal}`, token.motion.easing)),
);

/** The parts of a Switch. */
export const switchParts = /* @__PURE__ */ defineParts('switch', {
  ...toggleStyles,
  /** The native input, which is the track. Its `::before` is the thumb. */
  input: markLook(':checked')
    .justifyContent('start')
    .inlineSize(`calc(2 * ${MARK_SIZE} + 4px)`)
    .blockSize(`calc(${MARK_SIZE} + 4px)`)
    .marginBlock(`calc((1lh - ${MARK_SIZE}) / 2 - 2px)`)
    .paddingInline(`calc(3px - ${token.borderWidth.control})`)
    .borderRadius(token.radius.full)
    .merge(slide)
    .before(
      css()
        .inlineSize(thumb)
        .blockSize(thumb)
        .borderRadius('inherit')
        .backgroundColor('currentColor'),
    )
    .not(
      ':checked',
      css()
        .color(token.color.borderStrong)
        .merge(forced(css().color('CanvasText'))),
    )
    .checked(css().before(css().marginInlineStart(MARK_SIZE))),
});
