import { defineParts } from '@tansy/core';
import { calc, css, em, type Style } from '@tansy/html';
import { controlBox, fieldStyles, textInput } from '../../shared/control/field.styles.js';
import { token } from '../../tokens/token.js';
import { withMotion } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const innerRadius = calc(token.radius.control, '-', token.borderWidth.control);

/** A sign cut from a square. A thousand fields mount much faster than with an `<svg>` in each button. */
function sign(outline: string): Style {
  // A border, since forced colours and printing drop a background.
  const square = css().content('""').display('block').size(0).border(em(0.36), 'solid');
  return css().essential(css().before(square.clipPath(outline)));
}
const MINUS = 'inset(43% 0 round 1px)';
const PLUS =
  'polygon(0 43%,43% 43%,43% 0,57% 0,57% 43%,100% 43%,100% 57%,57% 57%,57% 100%,43% 100%,43% 57%,0 57%)';

const button = family('iconButton')
  .boxSizing('border-box')
  .display('flex')
  .alignItems('center')
  .justifyContent('center')
  .flex('none')
  .inlineSize(em(2.25))
  .margin(0)
  .padding(0)
  .border(0)
  .borderInlineStart(token.borderWidth.thin, 'solid', token.color.border)
  .borderRadius(0)
  .background('none')
  .color(token.color.textMuted)
  .font('inherit')
  .cursor('pointer')
  .userSelect('none')
  .touchAction('manipulation')
  .media('(pointer: coarse)', css().inlineSize(em(3)))
  .state(
    ':enabled:not([aria-disabled])',
    css()
      .media(
        '(hover: hover)',
        css().hover(css().backgroundColor(token.color.neutralSoft).color(token.color.text)),
      )
      .active(css().backgroundColor(token.color.neutralSoftHover)),
  )
  .state(
    ':disabled, [aria-disabled]',
    css()
      .cursor('default')
      .before(css().opacity(token.opacity.disabled))
      .media('(forced-colors: active)', css().color('GrayText')),
  )
  .merge(
    withMotion(css().transition(`background-color ${token.motion.fast}`, token.motion.easing)),
  );

/** The parts of a SpinEntry. */
export const spinEntryParts = /* @__PURE__ */ defineParts('spin-entry', {
  ...fieldStyles,
  /** The box around the input and the buttons. */
  control: controlBox,
  /** The native input. */
  input: textInput
    .fontVariantNumeric('tabular-nums')
    .textOverflow('ellipsis')
    // The text finds its own direction, or -5 would show as 5- in a right-to-left page.
    .unicodeBidi('plaintext')
    .textAlign('left')
    .state(':dir(rtl)', css().textAlign('right'))
    .placeholder(css().unicodeBidi('plaintext')),
  /** The button that steps down. */
  decrement: button.merge(sign(MINUS)),
  /** The button that steps up. */
  increment: button
    .merge(sign(PLUS))
    .borderStartEndRadius(innerRadius)
    .borderEndEndRadius(innerRadius),
});
