import { defineParts } from '@tansy/core';
import { onFirstLine, toggleStyles } from '../../shared/toggles/choosing.styles.js';
import { checkboxLook } from '../../shared/toggles/checkbox-look.js';

/** The parts of a Checkbox. */
export const checkboxParts = /* @__PURE__ */ defineParts('checkbox', {
  ...toggleStyles,
  /** The native input, which is the box. Its `::before` is the tick. */
  input: checkboxLook.merge(onFirstLine),
});
