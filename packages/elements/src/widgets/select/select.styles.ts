import { defineParts } from '@tansy/core';
import { css, em, px } from '@tansy/html';
import { controlBox } from '../../shared/control/field.styles.js';
import { bare, choiceStyles } from '../../shared/listbox/choice.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Select. */
export const selectParts = /* @__PURE__ */ defineParts('select', {
  ...choiceStyles,
  /** The box around the buttons. */
  control: controlBox
    .position('relative')
    .state('[data-readonly]', css().backgroundColor(token.color.sunken))
    .state(
      ':where(:not([data-readonly]):has(button:enabled):not(:has([aria-invalid])))',
      css().media('(hover: hover)', css().hover(css().borderColor(token.color.textMuted))),
    )
    .state(':has([role=combobox]:focus)', focusRing.outlineOffset(px(-1)))
    .state(':has([role=combobox][aria-invalid]:focus)', css().outlineColor(token.color.danger))
    .state(
      ':has(button:disabled)',
      css()
        .backgroundColor(token.color.sunken)
        .opacity(token.opacity.disabled)
        .media('(forced-colors: active)', css().borderColor('GrayText').opacity(1)),
    ),
  /** The button that shows the choice and opens the list. */
  trigger: bare
    .merge(family('fieldInput'))
    .display('flex')
    .flex(1)
    .alignItems('center')
    .gap(token.space[2])
    .minInlineSize(0)
    .paddingInline(em(0.75), em(0.5))
    .outline('none')
    .textAlign('start')
    .state(':enabled:not([aria-readonly])', css().cursor('pointer'))
    .state(':has(+ button)', css().gap(em(2))),
  /** The label of the choice, or the placeholder, which has `data-placeholder`. */
  value: css()
    .flex(1)
    .overflow('hidden')
    .textOverflow('ellipsis')
    .whiteSpace('nowrap')
    .state('[data-placeholder]', css().color(token.color.textMuted)),
  /** The arrow. */
  indicator: css().flex('none').color(token.color.textMuted),
  /** The button that empties it. */
  clear: choiceStyles.clear.position('absolute').insetBlock(0).insetInlineEnd(em(1.5)),
});
