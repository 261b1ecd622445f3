import { defineParts } from '@tansy/core';
import { css, em, percent, px } from '@tansy/html';
import { controlBox } from '../../shared/control/field.styles.js';
import { bare, choiceStyles, glyphButton } from '../../shared/listbox/choice.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing, overStates } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const height = (size: keyof typeof token.controlHeight) =>
  css().blockSize('auto').variable('--_height', token.controlHeight[size]);
// What is left of the control's height inside its border and padding.
const line = `calc(var(--_height) - 2 * ${token.borderWidth.control} - 6px)` as const;

/** The parts of a Combobox. */
export const comboboxParts = /* @__PURE__ */ defineParts('combobox', {
  ...choiceStyles,
  /** The box around the tags, the input and the buttons. It grows with the tags. */
  control: controlBox
    .merge(overStates(height('medium')))
    .state('[data-size=small]', height('small'))
    .state('[data-size=large]', height('large')),
  /** The content before the value. */
  leading: choiceStyles.leading.state(':has(+ * > [data-part=tag])', css().marginInlineEnd(px(3))),
  /** Holds the tags and the input. */
  values: css()
    .position('relative')
    .display('flex')
    .flex(1)
    .flexWrap('wrap')
    .gap(px(3))
    .minInlineSize(0)
    .padding(px(3)),
  /** The native input. */
  input: bare
    .merge(family('fieldInput'))
    .flex(1, 1, em(3))
    .inlineSize(0)
    .blockSize(line)
    .paddingInlineStart('calc(0.75em - 3px)')
    .outline('none')
    .textOverflow('ellipsis')
    .essential(css().state('[data-covered]:not(:focus)', css().opacity(0)))
    // iOS zooms in on an input with smaller text.
    .media('(pointer: coarse)', css().fontSize('max(1em, 16px)'))
    .placeholder(css().color(token.color.textMuted).opacity(1)),
  /** The `valueView` of a single value. It covers the input until that has the focus. */
  value: css()
    .alignItems('center')
    .paddingInlineStart(em(0.75))
    .overflow('hidden')
    .whiteSpace('nowrap')
    .essential(
      css()
        .display('flex')
        .position('absolute')
        .inset(0)
        .pointerEvents('none')
        .state(':focus + *', css().display('none')),
    ),
  /** The button that opens and closes the list. */
  toggle: glyphButton,
  /** One of several values. */
  tag: family('chip')
    .boxSizing('border-box')
    .display('flex')
    .maxInlineSize(percent(100))
    .blockSize(line)
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.small)
    .backgroundColor(token.color.neutralSoft),
  /** The text of a tag. */
  tagLabel: css()
    .alignSelf('center')
    .paddingInline(em(0.5))
    .overflow('hidden')
    .textOverflow('ellipsis')
    .whiteSpace('nowrap')
    .state(':not(:last-child)', css().paddingInlineEnd(0)),
  /** The button that removes a tag. */
  remove: glyphButton.fontSize(em(0.875)).state(':focus', focusRing.outlineOffset(px(-1))),
});
