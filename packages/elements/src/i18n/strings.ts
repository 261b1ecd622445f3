// Made by "npm run generate", from the files that it imports.
import type { askStrings } from '../widgets/ask/ask.strings.js';
import type { breadcrumbStrings } from '../widgets/breadcrumb/breadcrumb.strings.js';
import type { buttonStrings } from '../shared/base/loading.strings.js';
import type { choiceStrings } from '../shared/listbox/choice.strings.js';
import type { comboboxStrings } from '../widgets/combobox/combobox.strings.js';
import type { commandPaletteStrings } from '../widgets/command-palette/command-palette.strings.js';
import type { dataTableStrings } from '../widgets/data-table/data-table.strings.js';
import type { dateFormatStrings } from '../shared/dates/dates.strings.js';
import type { datesStrings } from '../shared/dates/dates.strings.js';
import type { dialogStrings } from '../shared/overlay/dialog.strings.js';
import type { fieldStrings } from '../shared/control/field.strings.js';
import type { fileInputStrings } from '../widgets/file-input/file-input.strings.js';
import type { filterStrings } from '../widgets/tree/tree.strings.js';
import type { folderStrings } from '../widgets/file-input/file-input.strings.js';
import type { footnotesStrings } from '../shared/markdown/markdown.strings.js';
import type { formStrings } from '../widgets/form/form.strings.js';
import type { lengthStrings } from '../shared/control/text-field.strings.js';
import type { markdownStrings } from '../shared/markdown/markdown.strings.js';
import type { markdownEditorStrings } from '../widgets/markdown-editor/markdown-editor.strings.js';
import type { paginationStrings } from '../widgets/pagination/pagination.strings.js';
import type { pinEntryStrings } from '../widgets/pin-entry/pin-entry.strings.js';
import type { ratingStrings } from '../widgets/rating/rating.strings.js';
import type { shortcutStrings } from '../shared/listbox/shortcut.strings.js';
import type { sliderStrings } from '../widgets/slider/slider.strings.js';
import type { spinEntryStrings } from '../widgets/spin-entry/spin-entry.strings.js';
import type { stepsStrings } from '../widgets/steps/steps.strings.js';
import type { tabsStrings } from '../widgets/tabs/tabs.strings.js';
import type { tagStrings } from '../widgets/tag/tag.strings.js';
import type { textFieldStrings } from '../shared/control/text-field.strings.js';
import type { toastStrings } from '../widgets/toast/toast.strings.js';
import type { treeStrings } from '../widgets/tree/tree.strings.js';

/**
 * Every string that a widget shows or announces. The English ones sit beside their widgets, so that
 * a bundle has only those that it uses. Numbers reach them formatted, unless they decide a plural.
 */
export interface Strings {
  ask: typeof askStrings;
  breadcrumb: typeof breadcrumbStrings;
  button: typeof buttonStrings;
  choice: typeof choiceStrings;
  combobox: typeof comboboxStrings;
  commandPalette: typeof commandPaletteStrings;
  dataTable: typeof dataTableStrings;
  dateFormat?: typeof dateFormatStrings;
  dates: typeof datesStrings;
  dialog: typeof dialogStrings;
  field: typeof fieldStrings;
  fileInput: typeof fileInputStrings;
  filter?: typeof filterStrings;
  folder?: typeof folderStrings;
  footnotes?: typeof footnotesStrings;
  form: typeof formStrings;
  length?: typeof lengthStrings;
  markdown: typeof markdownStrings;
  markdownEditor: typeof markdownEditorStrings;
  pagination: typeof paginationStrings;
  pinEntry: typeof pinEntryStrings;
  rating: typeof ratingStrings;
  shortcut: typeof shortcutStrings;
  slider: typeof sliderStrings;
  spinEntry: typeof spinEntryStrings;
  steps: typeof stepsStrings;
  tabs: typeof tabsStrings;
  tag: typeof tagStrings;
  textField: typeof textFieldStrings;
  toast: typeof toastStrings;
  tree: typeof treeStrings;
}
