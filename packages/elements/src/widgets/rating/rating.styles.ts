import { defineParts } from '@tansy/core';
import { css, em, px } from '@tansy/html';
import { coveringInput, forced, groupStyles } from '../../shared/toggles/choosing.styles.js';
import { token } from '../../tokens/token.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { focusRing } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const { color } = token;
const CHOSEN = 'input:checked:not([readonly])';
const POINTED = 'input:enabled:not([readonly]):hover';

/** The parts of a Rating. */
export const ratingParts = /* @__PURE__ */ defineParts('rating', {
  ...groupStyles,
  /** Holds the stars. */
  group: css().display('flex').flexWrap('wrap').alignSelf('start').marginInline(px(-2)),
  /** One star and its input. */
  option: css()
    .position('relative')
    .display('flex')
    .margin(0)
    .padding(px(2))
    .borderRadius(token.radius.small)
    .media('(pointer: coarse)', css().padding(token.space[1]))
    // They follow the inputs, which the user can change before the script has come.
    .state(`:has(${CHOSEN}), :has(~ * ${CHOSEN})`, css().variable('--tansy-rating-preview', 1))
    .state(`:has(${CHOSEN}) ~ *`, css().variable('--tansy-rating-preview', 0))
    // The stars show what a press would give.
    .media(
      '(hover: hover)',
      css()
        .state(
          `:has(${POINTED}), :has(~ * ${POINTED})`,
          css().variable('--tansy-rating-preview', 1),
        )
        .state(`:has(${POINTED}) ~ *`, css().variable('--tansy-rating-preview', 0)),
    )
    .merge(family('ringAround'))
    .has(':focus-visible', focusRing.outlineOffset(px(0)))
    .has(':disabled', css().opacity(token.opacity.disabled)),
  /** A star's native radio button, which covers it unseen. */
  input: coveringInput.zIndex(1),
  /** A star's name, which only assistive technology gets. */
  optionLabel: css().essential(visuallyHidden),
  /** The drawing of a star, whose colour is that of its outline. */
  star: css()
    .color(color.borderStrong)
    .state('[aria-invalid=true] *', css().color(color.danger))
    .merge(forced(css().color('CanvasText')))
    .essential(
      css()
        .inlineSize(em(1.5))
        .blockSize(em(1.5))
        .state(':dir(rtl)', css().transform('scaleX(-1)')),
    ),
  /** The filled share of a star. */
  fill: css()
    .color(color.accent)
    .merge(forced(css().color('Highlight')))
    .essential(
      css().clipPath(
        'inset(0 calc(100% - 100% * var(--tansy-rating-preview, var(--tansy-rating-fill))) 0 0)',
      ),
    ),
});
