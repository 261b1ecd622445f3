import { defineParts } from '@tansy/core';
import { css, em, percent, px } from '@tansy/html';
import { fieldStyles } from '../../shared/control/field.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

// Before the script, the cells cannot follow what the user types, so the input shows in their place.
const TYPED = '[data-served]:is(:focus:not(:placeholder-shown), :user-valid, :user-invalid)';

const square = (name: keyof typeof token.controlHeight) => css().size(token.controlHeight[name]);

/** The parts of a PinEntry. */
export const pinEntryParts = defineParts('pin-entry', {
  ...fieldStyles,
  /** Holds the label, the control and its messages. */
  root: fieldStyles.root.inlineSize('fit-content'),
  /** The row of cells. */
  control: css()
    .essential(
      css().position('relative').display('flex').alignSelf('start').maxInlineSize(percent(100)),
    )
    .gap(token.space[2])
    .has('input:disabled', css().opacity(token.opacity.disabled)),
  /** The one native input, which lies unseen over the cells. */
  input: css()
    .state(
      TYPED,
      css()
        .border(token.borderWidth.control, 'solid', token.color.borderStrong)
        .borderRadius(token.radius.control)
        .paddingInline(em(0.75))
        .backgroundColor(token.color.field)
        .color('inherit')
        .letterSpacing(em(0.5))
        .focus(focusRing.outlineOffset(px(-1))),
    )
    .essential(
      css()
        .boxSizing('border-box')
        .position('absolute')
        .inset(0)
        .size(percent(100))
        .margin(0)
        .opacity(0)
        .fontSize(px(16))
        .state(TYPED, css().opacity(1)),
    ),
  /** The box of one character. Those that typing would change have `data-active`. */
  cell: square('medium')
    .merge(family('fieldBox'))
    .boxSizing('border-box')
    .display('grid')
    .placeItems('center')
    .minInlineSize(0)
    .border(token.borderWidth.control, 'solid', token.color.borderStrong)
    .borderRadius(token.radius.control)
    .backgroundColor(token.color.field)
    .fontSize(em(1.15))
    .fontWeight(token.fontWeight.medium)
    .fontVariantNumeric('tabular-nums')
    .state('[data-size=small] > *', square('small'))
    .state('[data-size=large] > *', square('large'))
    .state('input[readonly] ~ *, input:disabled ~ *', css().backgroundColor(token.color.sunken))
    .essential(css().state(`${TYPED} ~ *`, css().visibility('hidden')))
    .state('input:focus ~ [data-active]', focusRing.outlineOffset(px(-1)))
    .state(
      '[aria-invalid=true] ~ *',
      css().borderColor(token.color.danger).outlineColor(token.color.danger),
    ),
});
