import { defineParts } from '@tansy/core';
import { css, percent } from '@tansy/html';
import { listStyles, markLook, onFirstLine } from '../../shared/toggles/choosing.styles.js';
import { evenLength } from '../../shared/base/even-length.js';

const DOT = 'var(--_dot)';

/** The parts of a RadioGroup. */
export const radioGroupParts = /* @__PURE__ */ defineParts('radio-group', {
  ...listStyles,
  /** An option's native input, which is the circle. Its `::before` is the dot. */
  input: markLook(':checked')
    .merge(onFirstLine, evenLength('--_dot', '0.45em'))
    .borderRadius(percent(50))
    .checked(
      css().before(
        css().inlineSize(DOT).blockSize(DOT).borderRadius('inherit').background('currentColor'),
      ),
    ),
});
