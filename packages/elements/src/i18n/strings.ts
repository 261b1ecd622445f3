import type { buttonStrings } from '../shared/base/loading.strings.js';
import type { comboboxStrings } from '../widgets/combobox/combobox.strings.js';
import type { choiceStrings } from '../shared/listbox/choice.strings.js';
import type { dateFormatStrings, datesStrings } from '../shared/dates/dates.strings.js';
import type { dialogStrings } from '../shared/overlay/dialog.strings.js';
import type { fieldStrings } from '../shared/control/field.strings.js';
import type { formStrings } from '../widgets/form/form.strings.js';
import type { ratingStrings } from '../widgets/rating/rating.strings.js';
import type { sliderStrings } from '../widgets/slider/slider.strings.js';
import type { spinEntryStrings } from '../widgets/spin-entry/spin-entry.strings.js';
import type { lengthStrings, textFieldStrings } from '../shared/control/text-field.strings.js';
import type { pinEntryStrings } from '../widgets/pin-entry/pin-entry.strings.js';
import type { fileInputStrings, folderStrings } from '../widgets/file-input/file-input.strings.js';
import type { tagStrings } from '../widgets/tag/tag.strings.js';
import type { tabsStrings } from '../widgets/tabs/tabs.strings.js';
import type { breadcrumbStrings } from '../widgets/breadcrumb/breadcrumb.strings.js';
import type { paginationStrings } from '../widgets/pagination/pagination.strings.js';
import type { stepsStrings } from '../widgets/steps/steps.strings.js';
import type { askStrings } from '../widgets/ask/ask.strings.js';
import type { toastStrings } from '../widgets/toast/toast.strings.js';
import type { filterStrings, treeStrings } from '../widgets/tree/tree.strings.js';
import type { footnotesStrings, markdownStrings } from '../shared/markdown/markdown.strings.js';
import type { markdownEditorStrings } from '../widgets/markdown-editor/markdown-editor.strings.js';
import type { shortcutStrings } from '../shared/listbox/shortcut.strings.js';
import type { commandPaletteStrings } from '../widgets/command-palette/command-palette.strings.js';
import type { dataTableStrings } from '../widgets/data-table/data-table.strings.js';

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
