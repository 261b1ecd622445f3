import { defineParts } from '@tansy/core';
import { css, em, rem } from '@tansy/html';
import { modalStyles } from '../../shared/overlay/modal.styles.js';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { shortcutStyle } from '../../shared/listbox/shortcut.styles.js';
import { optionListStyles } from '../../shared/listbox/option-list.styles.js';
import { token } from '../../tokens/token.js';
import { overStates } from '../../shared/base/shared.styles.js';
import { boxless } from '../../shared/overlay/trigger.styles.js';

/** The parts of a CommandPalette. */
export const commandPaletteParts = defineParts('command-palette', {
  /** What holds the trigger and the dialog. It has no box of its own. */
  root: boxless,
  /** The `<dialog>`. It keeps its top edge while the list grows and shrinks. */
  dialog: modalStyles.root
    .gridTemplate('auto minmax(0, 1fr) / minmax(0, 1fr)')
    .merge(overStates(css().inlineSize(rem(36))))
    .maxBlockSize('80dvh')
    .margin('14dvh', 'auto', 'auto'),
  /** The row with the search field. */
  search: css()
    .display('flex')
    .alignItems('center')
    .gap(token.space[3])
    .paddingInline(token.space[4], token.space[3])
    .borderBlockEnd(token.borderWidth.thin, 'solid', token.color.border)
    .color(token.color.textMuted)
    .fontSize(token.fontSize[4]),
  /** The search field. */
  input: css()
    .flex(1)
    .minInlineSize(0)
    .blockSize(rem(3.25))
    .padding(0)
    .border('none')
    .outline('none')
    .backgroundColor('transparent')
    .color(token.color.text)
    .font('inherit')
    .selector('&::placeholder', css().color(token.color.textMuted).opacity(1)),
  /** The close button. */
  close: modalStyles.close.flex('none').marginBlock(0).marginInline(0),
  ...optionListStyles,
  /** The box in which the commands scroll. */
  listbox: optionListStyles.listbox.margin(token.space[2]),
  /** The row of a command's icon, label and shortcut. */
  optionContent: optionListStyles.optionContent
    .display('flex')
    .alignItems('center')
    .gap(token.space[2]),
  /** A command's icon. */
  icon: iconBox.fontSize(em(8 / 7)).color(token.color.textMuted),
  /** A command's text. */
  label: css().flex(1).minInlineSize(0).overflowWrap('anywhere'),
  /** A command's shortcut. */
  shortcut: shortcutStyle,
  /** What shows when no command matches. */
  empty: css()
    .padding(token.space[6], token.space[4])
    .color(token.color.textMuted)
    .textAlign('center'),
});
