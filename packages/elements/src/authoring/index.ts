// Users' widgets rest on these, so each is a narrow face of a part that is free to change behind it.
export { act, Widget, widgetProps, type WidgetProps } from '../shared/base/widget.js';
export { focusRing } from '../shared/base/shared.styles.js';
export { fieldProps, type FieldProps } from '../shared/control/field.props.js';
export { fieldStyles } from '../shared/control/field.styles.js';
export { optionListStyles } from '../shared/listbox/option-list.styles.js';
export { popupSurface } from '../shared/overlay/popup.styles.js';
export { controlBox } from './control-box.js';
export { formControl, type FormControl, type FormControlOptions } from './form-control.js';
export { language, type WidgetLanguage } from './language.js';
export { optionList, type OptionList, type OptionListViews } from './option-list.js';
export { openPopup, type PopupOptions } from './popup.js';
export { rovingFocus, type RovingFocus } from './roving-focus.js';
export { typeahead, type Typeahead } from './typeahead.js';
