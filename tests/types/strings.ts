// A whole translation that was written for the first release still compiles.
import type { Strings } from 'tansy-ui/elements';

interface FirstKeys {
  ask: 'confirm' | 'cancel';
  breadcrumb: 'label';
  button: 'loading';
  choice: 'clear' | 'empty';
  combobox: 'toggle' | 'loading' | 'failed' | 'retry' | 'noMatches' | 'count' | 'create' | 'remove' | 'added' | 'removed';
  commandPalette: 'placeholder' | 'empty' | 'close' | 'count';
  dataTable: 'selectAll' | 'selectRow' | 'loading' | 'empty' | 'noMatch' | 'rows' | 'selected' | 'pages' | 'download' | 'sortable' | 'editable' | 'yes' | 'no';
  dates: 'open' | 'previous' | 'next' | 'month' | 'year' | 'yearMask' | 'monthMask' | 'dayMask' | 'started' | 'notDate' | 'noSuchDay' | 'backwards' | 'beforeMin' | 'afterMax' | 'blocked';
  dialog: 'close';
  field: 'required';
  fileInput: 'promptOne' | 'promptMany' | 'remove' | 'type' | 'size' | 'count' | 'more';
  form: 'failed';
  markdown: 'tooLong' | 'tooDeep';
  markdownEditor: 'write' | 'preview' | 'previewOf' | 'bold' | 'italic' | 'link';
  pagination: 'label' | 'previous' | 'next' | 'page';
  pinEntry: 'incomplete' | 'noCode';
  rating: 'stars';
  shortcut: 'control' | 'alt' | 'shift' | 'meta';
  slider: 'lower' | 'upper' | 'range';
  spinEntry: 'decrement' | 'increment' | 'belowMin' | 'aboveMax' | 'ambiguous' | 'grouping' | 'notNumber' | 'several' | 'sign' | 'symbol' | 'tooLong' | 'tooPrecise';
  steps: 'done';
  tabs: 'closable';
  tag: 'remove';
  textField: 'clear' | 'reveal' | 'count' | 'countOf';
  toast: 'region' | 'dismiss';
  tree: 'failed';
}

declare const first: { [Group in keyof FirstKeys]: Record<FirstKeys[Group], never> };

export const strings: Strings = first;
