import { defineParts } from '@tansy/core';
import { css, percent, presets, px } from '@tansy/html';
import { fieldStyles, fieldWidth } from '../../shared/control/field.styles.js';
import { innerButton } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';
import { sinceFocus } from '../../shared/control/served.styles.js';

/** The parts of a FileInput. */
export const fileInputParts = defineParts('file-input', {
  ...fieldStyles,
  /** Holds the label, the control and its messages. */
  root: fieldStyles.root.inlineSize(fieldWidth(24)),
  /** The area to press or drop on. It has `data-dragging` while files are over it. */
  control: presets
    .center()
    .merge(family('fieldBox'))
    .essential(css().position('relative'))
    .boxSizing('border-box')
    .gap(token.space[2])
    .padding(token.space[5], token.space[4])
    .border(token.borderWidth.control, 'dashed', token.color.borderStrong)
    .borderRadius(token.radius.control)
    .backgroundColor(token.color.field)
    .color(token.color.textMuted)
    .child('svg', css().flex('none'))
    .state('[data-size=small]', css().paddingBlock(token.space[3]))
    .state('[data-size=large]', css().paddingBlock(token.space[7]))
    .state(':hover, :has(:disabled, [aria-disabled])', css().backgroundColor(token.color.sunken))
    .state(
      '[data-dragging]',
      css()
        .borderColor(token.color.accent)
        .backgroundColor(token.color.accentSoft)
        .color(token.color.accentText),
    )
    .has(':disabled', css().opacity(token.opacity.disabled))
    .has(':focus-visible', focusRing.outlineOffset(px(-1)))
    .has('[aria-invalid=true]', css().borderColor(token.color.danger)),
  /** The native input, which lies unseen over the area. */
  input: css()
    .essential(
      css()
        .position('absolute')
        .inset(0)
        .size(percent(100))
        .margin(0)
        .opacity(0)
        .fontSize(0)
        // Before the script, only the browser can show what has been chosen.
        .state(
          '[data-served]',
          sinceFocus(css().opacity(1))
            .boxSizing('border-box')
            .alignContent('center')
            .paddingInline(token.space[3])
            .borderRadius('inherit')
            .backgroundColor(token.color.field)
            .font('inherit'),
        ),
    )
    .cursor('pointer')
    .state(':disabled, [aria-disabled]', css().cursor('default')),
  /** The list of files. */
  list: css()
    .display('grid')
    .gridTemplateColumns('minmax(0, 1fr)')
    .gap(token.space[1])
    .margin(token.space[2], 0, 0)
    .padding(0)
    .listStyle('none'),
  /** One file. */
  file: presets
    .row()
    .boxSizing('border-box')
    .gap(token.space[2])
    .minBlockSize(token.controlHeight.medium)
    .paddingX(token.space[3])
    .borderRadius(token.radius.control)
    .backgroundColor(token.color.neutralSoft)
    .has('button', css().paddingInlineEnd(token.space[1])),
  /** A file's name. */
  name: presets.truncate().flex(1),
  /** A file's size. */
  size: css().flex('none').color(token.color.textMuted).fontSize(token.fontSize[2]),
  /** The button that removes a file. */
  remove: innerButton,
  /** Why a file was refused. */
  refusal: fieldStyles.error,
});
