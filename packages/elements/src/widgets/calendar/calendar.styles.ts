import { defineParts } from '@tansy/core';
import { css, em } from '@tansy/html';
import { monthStyles } from '../../shared/dates/month.styles.js';
import { fieldStyles } from '../../shared/control/field.styles.js';
import { token } from '../../tokens/token.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Calendar. */
export const calendarParts = /* @__PURE__ */ defineParts('calendar', {
  ...fieldStyles,
  ...monthStyles,
  /** Holds the label, the month and its messages. */
  root: fieldStyles.root.inlineSize(em(19.5)),
  /** The box around the month. */
  control: family('surface')
    .padding(token.space[2])
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.surface)
    .state('[aria-invalid=true]', css().borderColor(token.color.danger)),
});
