export { Button, type ButtonEvents, type ButtonProps } from './widgets/button/button.js';
export {
  CheckboxGroup,
  type CheckboxGroupEvents,
  type CheckboxGroupProps,
} from './widgets/checkbox-group/checkbox-group.js';
export { Checkbox, type CheckboxEvents, type CheckboxProps } from './widgets/checkbox/checkbox.js';
export type { Choice } from './shared/toggles/choice.js';
export { Combobox, type ComboboxEvents, type ComboboxProps } from './widgets/combobox/combobox.js';
export { Dialog } from './widgets/dialog/dialog.js';
export type { DialogEvents, DialogProps } from './shared/overlay/modal-widget.js';
export type { DialogClose } from './shared/overlay/modal.js';
export type { Binding } from './shared/control/field.props.js';
export { FlexItem, type FlexItemProps } from './widgets/flexbox/flex-item.js';
export { Column, Flexbox, type FlexboxProps, Row } from './widgets/flexbox/flexbox.js';
export type { Space } from './shared/base/space.js';
export { createForm } from './widgets/form/create-form.js';
export { Form, type FormEvents, type FormProps } from './widgets/form/form.js';
export type {
  FormErrors,
  FormField,
  FormList,
  FormModel,
  FormOptions,
} from './widgets/form/form.types.js';
export type { FieldPath } from './widgets/form/paths.js';
export { GridItem, type GridItemProps } from './widgets/grid/grid-item.js';
export { Grid, type GridProps } from './widgets/grid/grid.js';
export { HeaderBar, type HeaderBarProps } from './widgets/header-bar/header-bar.js';
export type { IconSource } from './shared/icons/icon-view.js';
export { Icon, type IconProps } from './widgets/icon/icon.js';
export { Label, type LabelProps } from './widgets/label/label.js';
export type { Strings } from './i18n/strings.js';
export { addTranslations, type Translation } from './i18n/translations.js';
export type { ListOption } from './shared/listbox/option.js';
export {
  RadioGroup,
  type RadioGroupEvents,
  type RadioGroupProps,
} from './widgets/radio-group/radio-group.js';
export { Rating, type RatingEvents, type RatingProps } from './widgets/rating/rating.js';
export {
  SegmentedControl,
  type SegmentedControlEvents,
  type SegmentedControlProps,
} from './widgets/segmented-control/segmented-control.js';
export { Select, type SelectEvents, type SelectProps } from './widgets/select/select.js';
export { Slider, type SliderEvents, type SliderProps } from './widgets/slider/slider.js';
export {
  SpinEntry,
  type SpinEntryEvents,
  type SpinEntryProps,
} from './widgets/spin-entry/spin-entry.js';
export { Switch, type SwitchEvents, type SwitchProps } from './widgets/switch/switch.js';
export { token, type Tokens } from './tokens/token.js';
export type { WidgetParts } from './widget-parts.js';
export type { Size, Tone } from './shared/base/vocabulary.js';
export type { WidgetMsg } from './shared/base/widget.js';
export { Entry, type EntryProps } from './widgets/entry/entry.js';
export { TextArea, type TextAreaProps } from './widgets/text-area/text-area.js';
export {
  PinEntry,
  type PinEntryEvents,
  type PinEntryProps,
} from './widgets/pin-entry/pin-entry.js';
export {
  FileInput,
  type FileInputEvents,
  type FileInputProps,
} from './widgets/file-input/file-input.js';
export { Field, type FieldProps } from './widgets/fieldset/field.js';
export { Fieldset, type FieldsetProps } from './widgets/fieldset/fieldset.js';
export { ProgressBar, type ProgressBarProps } from './widgets/progress-bar/progress-bar.js';
export { Spinner, type SpinnerProps } from './widgets/spinner/spinner.js';
export { Skeleton, type SkeletonProps } from './widgets/skeleton/skeleton.js';
export { Badge, type BadgeProps } from './widgets/badge/badge.js';
export { Tag, type TagEvents, type TagProps } from './widgets/tag/tag.js';
export { Avatar, type AvatarProps } from './widgets/avatar/avatar.js';
export { Callout, type CalloutProps } from './widgets/callout/callout.js';
export { Card, type CardProps } from './widgets/card/card.js';
export { Divider, type DividerProps } from './widgets/divider/divider.js';
export { Tabs, type TabItem, type TabsEvents, type TabsProps } from './widgets/tabs/tabs.js';
export {
  Accordion,
  type AccordionEvents,
  type AccordionItem,
  type AccordionProps,
} from './widgets/accordion/accordion.js';
export { Toolbar, type ToolbarProps } from './widgets/toolbar/toolbar.js';
export {
  Breadcrumb,
  type BreadcrumbItem,
  type BreadcrumbProps,
} from './widgets/breadcrumb/breadcrumb.js';
export {
  Pagination,
  type PaginationEvents,
  type PaginationProps,
} from './widgets/pagination/pagination.js';
export { Steps, type StepItem, type StepsEvents, type StepsProps } from './widgets/steps/steps.js';
export { Splitter, type SplitterEvents, type SplitterProps } from './widgets/splitter/splitter.js';
export { Calendar, type CalendarEvents, type CalendarProps } from './widgets/calendar/calendar.js';
export {
  DatePicker,
  type DatePickerEvents,
  type DatePickerProps,
} from './widgets/date-picker/date-picker.js';
export { Drawer, type DrawerProps } from './widgets/drawer/drawer.js';
export { alertDialog, type AskOptions, confirmDialog } from './widgets/ask/ask.js';
export { promptDialog, type PromptOptions } from './widgets/ask/prompt.js';
export { toast, type ToastHandle, type ToastOptions } from './widgets/toast/toast.js';
export { VirtualList, type VirtualListProps } from './widgets/virtual-list/virtual-list.js';
export { Tree } from './widgets/tree/tree.js';
export type { TreeItem } from './widgets/tree/nodes.js';
export type { TreeEvents, TreeProps } from './widgets/tree/tree.props.js';
export { Markdown, type MarkdownProps } from './widgets/markdown/markdown.js';
export {
  MarkdownEditor,
  type MarkdownEditorEvents,
  type MarkdownEditorProps,
} from './widgets/markdown-editor/markdown-editor.js';
export type { PopupPlacement } from './shared/overlay/placements.js';
export { Popover, type PopoverEvents, type PopoverProps } from './widgets/popover/popover.js';
export { Tooltip, type TooltipProps } from './widgets/tooltip/tooltip.js';
export { Menu, type MenuEvents, type MenuProps } from './widgets/menu/menu.js';
export type { MenuItem } from './widgets/menu/menu-item.js';
export {
  type Command,
  CommandPalette,
  type CommandPaletteEvents,
  type CommandPaletteProps,
} from './widgets/command-palette/command-palette.js';
export { DataTable } from './widgets/data-table/data-table.js';
export type {
  DataTableEvents,
  DataTableProps,
  TableEdit,
} from './widgets/data-table/data-table.props.js';
export type { TableColumn } from './widgets/data-table/column.js';
export type { TableSort } from './widgets/data-table/sorting.js';
export { type CsvOptions, toCsv } from './widgets/data-table/csv.js';
