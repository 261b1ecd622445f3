import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { fieldStyles } from '../../shared/control/field.styles.js';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';

/** The parts of a Field. */
export const fieldParts = defineParts('field', {
  ...fieldStyles,
  /** The box around your control. */
  control: css().display('flex').flexDirection('column'),
});

/** The parts of a Fieldset. */
export const fieldsetParts = defineParts('fieldset', {
  ...fieldStyles,
  /** The `<fieldset>`. */
  root: typeBase.position('relative').minInlineSize(0).margin(0).padding(0).border(0),
  /** The `<legend>`. */
  label: fieldStyles.label
    .float('none')
    .not('[data-hidden]', css().inlineSize('auto'))
    .margin(0)
    .padding(0)
    .fontSize(token.fontSize[4])
    .fontWeight(token.fontWeight.bold)
    .lineHeight('inherit'),
  /** The box that stacks its children. */
  content: css()
    .display('flex')
    .flexDirection('column')
    .gap(token.space[4])
    .not('[data-hidden] ~ *', css().marginBlockStart(token.space[3])),
});
