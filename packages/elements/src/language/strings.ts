import type { buttonStrings } from '../button/button.strings.js';
import type { comboboxStrings } from '../combobox/combobox.strings.js';
import type { choiceStrings } from '../options/choice.strings.js';
import type { dateFormatStrings, datesStrings } from '../dates/dates.strings.js';
import type { dialogStrings } from '../dialog/dialog.strings.js';
import type { fieldStrings } from '../field/field.strings.js';
import type { formStrings } from '../form/form.strings.js';
import type { ratingStrings } from '../rating/rating.strings.js';
import type { sliderStrings } from '../slider/slider.strings.js';
import type { spinEntryStrings } from '../spin-entry/spin-entry.strings.js';
import type { lengthStrings, textFieldStrings } from '../text-field/text-field.strings.js';
import type { pinEntryStrings } from '../pin-entry/pin-entry.strings.js';
import type { fileInputStrings, folderStrings } from '../file-input/file-input.strings.js';
import type { tagStrings } from '../tag/tag.strings.js';
import type { tabsStrings } from '../tabs/tabs.strings.js';
import type { breadcrumbStrings } from '../breadcrumb/breadcrumb.strings.js';
import type { paginationStrings } from '../pagination/pagination.strings.js';
import type { stepsStrings } from '../steps/steps.strings.js';
import type { askStrings } from '../ask/ask.strings.js';
import type { toastStrings } from '../toast/toast.strings.js';
import type { filterStrings, treeStrings } from '../tree/tree.strings.js';
import type { footnotesStrings, markdownStrings } from '../markdown/markdown.strings.js';
import type { markdownEditorStrings } from '../markdown-editor/markdown-editor.strings.js';
import type { shortcutStrings } from '../menu/shortcut.strings.js';
import type { commandPaletteStrings } from '../command-palette/command-palette.strings.js';
import type { dataTableStrings } from '../data-table/data-table.strings.js';

/**
 * Every string that a widget shows or announces. The English ones sit beside their widgets, so that
 * a bundle has only those that it uses. Numbers reach them formatted, unless they decide a plural.
 */
export interface Strings {
  button: typeof buttonStrings;
  choice: typeof choiceStrings;
  combobox: typeof comboboxStrings;
  dataTable: typeof dataTableStrings;
  dates: typeof datesStrings;
  dialog: typeof dialogStrings;
  field: typeof fieldStrings;
  form: typeof formStrings;
  rating: typeof ratingStrings;
  slider: typeof sliderStrings;
  spinEntry: typeof spinEntryStrings;
  textField: typeof textFieldStrings;
  pinEntry: typeof pinEntryStrings;
  fileInput: typeof fileInputStrings;
  tag: typeof tagStrings;
  tabs: typeof tabsStrings;
  breadcrumb: typeof breadcrumbStrings;
  pagination: typeof paginationStrings;
  steps: typeof stepsStrings;
  ask: typeof askStrings;
  toast: typeof toastStrings;
  tree: typeof treeStrings;
  markdown: typeof markdownStrings;
  markdownEditor: typeof markdownEditorStrings;
  shortcut: typeof shortcutStrings;
  commandPalette: typeof commandPaletteStrings;
  // A new string goes in a new, optional group, so that a translation that was whole still compiles.
  dateFormat?: typeof dateFormatStrings;
  filter?: typeof filterStrings;
  folder?: typeof folderStrings;
  footnotes?: typeof footnotesStrings;
  length?: typeof lengthStrings;
}
