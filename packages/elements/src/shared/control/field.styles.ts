import { calc, css, em, percent, px, rem, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { visuallyHidden } from '../base/hidden.styles.js';
import { focusRing, typeBase, withMotion } from '../base/shared.styles.js';
import { family } from '../base/family.styles.js';

const note = css().marginBlockStart(token.space[1]).fontSize(token.fontSize[2]);

/** A field's width in rem, unless a form or a grid around it has it fill its place. */
export const fieldWidth = (width: number): string => `var(--tansy-field-width, ${rem(width)})`;

/** The parts that every field has. A control spreads them into its own `defineParts`. */
export const fieldStyles = {
  /** Holds the label, the control and its messages. */
  root: typeBase
    .merge(family('field'))
    .position('relative')
    .display('flex')
    .flexDirection('column')
    .inlineSize(fieldWidth(14))
    .maxInlineSize(percent(100))
    .overflowWrap('anywhere')
    .state(':has(:is(input, textarea):disabled)', css().color(token.color.textMuted))
    .state('[data-size=small]', css().fontSize(token.fontSize[2]))
    .state('[data-size=large]', css().fontSize(token.fontSize[4])),
  /** The label. */
  label: family('fieldLabel')
    .alignSelf('start')
    .marginBlockEnd(token.space[1])
    .fontWeight(token.fontWeight.medium)
    .state(
      '[data-required]',
      css().after(
        css().content('"*" / ""').marginInlineStart(token.space[1]).color(token.color.textMuted),
      ),
    )
    .essential(css().state('[data-hidden]', visuallyHidden)),
  /** The help below the control. */
  hint: note.merge(family('fieldHint')).color(token.color.textMuted),
  /** The message that says what is wrong. */
  error: note.merge(family('fieldError')).color(token.color.dangerText),
};

/** The box around a text input and its buttons. It follows the input's state, and its own `data-size`. */
export const controlBox: Style = family('fieldBox')
  .boxSizing('border-box')
  .display('flex')
  .blockSize(token.controlHeight.medium)
  .border(token.borderWidth.control, 'solid', token.color.borderStrong)
  .borderRadius(token.radius.control)
  .backgroundColor(token.color.field)
  .state('[data-size=small]', css().blockSize(token.controlHeight.small))
  .state('[data-size=large]', css().blockSize(token.controlHeight.large))
  .state(':has(:is(input, textarea)[readonly])', css().backgroundColor(token.color.sunken))
  .state(
    ':where(:has(:is(input, textarea):read-write))',
    css().media('(hover: hover)', css().hover(css().borderColor(token.color.textMuted))),
  )
  .state(':has(:is(input, textarea):focus)', focusRing.outlineOffset(px(-1)))
  .state(
    ':has([aria-invalid=true])',
    css().borderColor(token.color.danger).outlineColor(token.color.danger),
  )
  .state(
    ':has(:is(input, textarea):disabled)',
    css()
      .backgroundColor(token.color.sunken)
      .opacity(token.opacity.disabled)
      .media('(forced-colors: active)', css().borderColor('GrayText').opacity(1)),
  )
  .merge(withMotion(css().transition(`border-color ${token.motion.fast}`, token.motion.easing)));

/** A native text input inside a {@link controlBox}. */
export const textInput: Style = family('fieldInput')
  .boxSizing('border-box')
  .flex(1)
  .inlineSize(percent(100))
  .minInlineSize(0)
  .margin(0)
  .paddingBlock(0)
  .paddingInline(em(0.75))
  .border(0)
  .borderRadius(calc(token.radius.control, '-', token.borderWidth.control))
  .outline('none')
  .background('none')
  .color('inherit')
  .font('inherit')
  .letterSpacing(token.letterSpacing.body)
  // iOS zooms in on an input with smaller text.
  .media('(pointer: coarse)', css().fontSize('max(1em, 16px)'))
  .placeholder(css().color(token.color.textMuted).opacity(1));
