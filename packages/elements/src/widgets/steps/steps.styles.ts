import { defineParts } from '@tansy/core';
import { calc, css, percent, presets, px } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase } from '../../shared/base/shared.styles.js';

const size = token.controlHeight.small;
const half = calc(size, '/ 2');
const VERTICAL = '[data-orientation=vertical]';
const line = css()
  .content('""')
  .position('absolute')
  .borderBlockStart(px(2), 'solid', token.color.border)
  .borderInlineStart(px(2), 'solid', token.color.border);

/** The parts of a Steps. */
export const stepsParts = defineParts('steps', {
  /** The `<ol>`. */
  root: typeBase
    .display('flex')
    .margin(0)
    .padding(0)
    .listStyle('none')
    .state(VERTICAL, css().flexDirection('column')),
  /** One step, with the line to the next. Its `data-state` is `done`, `current`, `error` or `ahead`. */
  item: css()
    .position('relative')
    .flex(1)
    .minInlineSize(0)
    .not(
      ':last-child',
      css().after(
        line
          .insetBlockStart(calc(half, '- 1px'))
          .insetInline(
            calc('50% +', half, '+', token.space[2]),
            calc('-50% +', half, '+', token.space[2]),
          ),
      ),
    )
    .state(
      `${VERTICAL} > :not(:last-child)`,
      css()
        .paddingBlockEnd(token.space[5])
        .after(
          css()
            .insetBlock(calc(size, '+', token.space[1]), token.space[1])
            .insetInline(calc(half, '- 1px'), 'auto'),
        ),
    )
    .state('[data-state=done]', css().after(css().borderColor(token.color.accent))),
  /** The box of a step's marker and text. It is a button where the user may go back to it. */
  step: css()
    .boxSizing('border-box')
    .display('grid')
    .justifyItems('center')
    .alignContent('start')
    .inlineSize(percent(100))
    .margin(0)
    .padding(0, token.space[1])
    .border(0)
    .borderRadius(token.radius.control)
    .background('none')
    .color('inherit')
    .font('inherit')
    .textAlign('center')
    .overflowWrap('anywhere')
    .state(
      `${VERTICAL} > * > *`,
      css()
        .gridTemplateColumns('auto minmax(0, 1fr)')
        .justifyItems('start')
        .columnGap(token.space[3])
        .padding(0)
        .textAlign('start'),
    )
    .state('button', css().cursor('pointer').hover(css().color(token.color.accentText)))
    .focusVisible(focusRing),
  /** The circle with the number. */
  marker: presets
    .center()
    .gridRow('span 2')
    .boxSizing('border-box')
    .size(size)
    .border(token.borderWidth.thin, 'solid', token.color.borderStrong)
    .borderRadius(percent(50))
    .color(token.color.textMuted)
    .fontSize(token.fontSize[2])
    .fontWeight(token.fontWeight.medium)
    .state(
      '[data-state=done] > * > *',
      css()
        .borderColor('transparent')
        .backgroundColor(token.color.accent)
        .color(token.color.onAccent),
    )
    .state(
      '[aria-current] > * > *',
      css()
        .border(px(2), 'solid', token.color.accent)
        .backgroundColor(token.color.accentSoft)
        .color(token.color.accentText),
    )
    .state(
      '[data-state=error] > * > *',
      css()
        .borderColor(token.color.danger)
        .backgroundColor(token.color.dangerSoft)
        .color(token.color.dangerText),
    ),
  /** A step's name. */
  label: css()
    .marginBlockStart(token.space[1])
    .fontWeight(token.fontWeight.medium)
    .state('[data-state=ahead] > * > *', css().color(token.color.textMuted)),
  /** The line under a step's name, or its error. */
  hint: css()
    .color(token.color.textMuted)
    .fontSize(token.fontSize[2])
    .state('[data-state=error] > * > *', css().color(token.color.dangerText)),
});
