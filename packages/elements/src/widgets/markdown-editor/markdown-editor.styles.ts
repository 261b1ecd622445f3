import { defineParts } from '@tansy/core';
import { css, percent, presets, px } from '@tansy/html';
import { innerButton, textFieldStyles } from '../../shared/control/text-field.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing, overStates } from '../../shared/base/shared.styles.js';
import { controlBox, textInput } from '../../shared/control/field.styles.js';

const hairline = `${token.borderWidth.thin} solid ${token.color.border}`;
const pane = css()
  .boxSizing('border-box')
  .minInlineSize(0)
  .blockSize('var(--_height)')
  .padding(token.space[3])
  .overflow('auto')
  .scrollbarWidth('thin')
  .state('[hidden]', css().display('none'));
const tab = innerButton
  .inlineSize('auto')
  .paddingX(token.space[2])
  .fontWeight(token.fontWeight.medium);

/** The parts of a MarkdownEditor. */
export const markdownEditorParts = defineParts('markdown-editor', {
  ...textFieldStyles,
  /** Holds the label, the editor and its messages. */
  root: textFieldStyles.root.inlineSize(percent(100)),
  /** The box around the bar and the panes. It has `data-narrow` when they are tabs. */
  control: controlBox.overflow('hidden').essential(
    css()
      .display('grid')
      .gridTemplateColumns('repeat(2, minmax(0, 1fr))')
      .merge(overStates(css().blockSize('auto')))
      .state('[data-narrow]', css().gridTemplateColumns('minmax(0, 1fr)')),
  ),
  /** The row of tabs and tools. */
  bar: presets
    .row()
    .gridColumn('1 / -1')
    .flexWrap('wrap')
    .gap(token.space[1])
    .padding(token.space[1], token.space[2])
    .borderBlockEnd(hairline)
    .child('[role=tablist]', presets.row().gap(token.space[1]).marginInlineEnd('auto')),
  /** One of the two tabs of a narrow editor. */
  tab: tab.state(
    '[aria-selected=true]',
    css()
      .backgroundColor(token.color.neutralSoft)
      .color(token.color.text)
      .media('(forced-colors: active)', css().textDecoration('underline')),
  ),
  /** A button that formats the selection. */
  tool: innerButton.fontSize(token.fontSize[4]),
  /** The button that submits. */
  submit: tab.color(token.color.accentText).not('[data-narrow] *', css().marginInlineStart('auto')),
  /** The native `<textarea>`. */
  input: textInput
    .display('block')
    .merge(pane)
    .borderRadius(0)
    .fontFamily(token.font.mono)
    .resize('none'),
  /** The box that scrolls the preview. */
  preview: pane
    .not('[data-narrow] > *', css().borderInlineStart(hairline))
    .focusVisible(focusRing.outlineOffset(px(-2))),
});
