import { defineParts } from '@tansy/core';
import { checkboxLook } from '../../shared/toggles/checkbox-look.js';
import { listStyles, onFirstLine } from '../../shared/toggles/choosing.styles.js';

/** The parts of a CheckboxGroup. */
export const checkboxGroupParts = /* @__PURE__ */ defineParts('checkbox-group', {
  ...listStyles,
  /** An option's native input, which is the box. Its `::before` is the tick. */
  input: checkboxLook.merge(onFirstLine),
});
