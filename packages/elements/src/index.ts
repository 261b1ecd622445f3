export { Button, type ButtonEvents, type ButtonProps } from './button/button.js';
export {
  CheckboxGroup,
  type CheckboxGroupEvents,
  type CheckboxGroupProps,
} from './checkbox-group/checkbox-group.js';
export { Checkbox, type CheckboxEvents, type CheckboxProps } from './checkbox/checkbox.js';
export type { Choice } from './choosing/choice.js';
export { Combobox, type ComboboxEvents, type ComboboxProps } from './combobox/combobox.js';
export { Dialog } from './dialog/dialog.js';
export type { DialogEvents, DialogProps } from './dialog/modal-widget.js';
export type { DialogClose } from './dialog/modal.js';
export type { Binding } from './field/field.props.js';
export { FlexItem, type FlexItemProps } from './flexbox/flex-item.js';
export { Column, Flexbox, type FlexboxProps, Row } from './flexbox/flexbox.js';
export type { Space } from './flexbox/space.js';
export { createForm } from './form/create-form.js';
export { Form, type FormEvents, type FormProps } from './form/form.js';
export type { FormErrors, FormField, FormList, FormModel, FormOptions } from './form/form.types.js';
export type { FieldPath } from './form/paths.js';
export { GridItem, type GridItemProps } from './grid/grid-item.js';
export { Grid, type GridProps } from './grid/grid.js';
export { HeaderBar, type HeaderBarProps } from './header-bar/header-bar.js';
export type { IconSource } from './icon/icon-view.js';
export { Icon, type IconProps } from './icon/icon.js';
export { Label, type LabelProps } from './label/label.js';
export type { Strings } from './language/strings.js';
export { addTranslations, type Translation } from './language/translations.js';
export type { ListOption } from './options/option.js';
export {
  RadioGroup,
  type RadioGroupEvents,
  type RadioGroupProps,
} from './radio-group/radio-group.js';
export { Rating, type RatingEvents, type RatingProps } from './rating/rating.js';
export {
  SegmentedControl,
  type SegmentedControlEvents,
  type SegmentedControlProps,
} from './segmented-control/segmented-control.js';
export { Select, type SelectEvents, type SelectProps } from './select/select.js';
export { Slider, type SliderEvents, type SliderProps } from './slider/slider.js';
export { SpinEntry, type SpinEntryEvents, type SpinEntryProps } from './spin-entry/spin-entry.js';
export { Switch, type SwitchEvents, type SwitchProps } from './switch/switch.js';
export { token, type Tokens } from './tokens/token.js';
export type { WidgetParts } from './widget-parts.js';
export type { Size, Tone } from './widget/vocabulary.js';
export type { WidgetMsg } from './widget/widget.js';
export { Entry, type EntryProps } from './entry/entry.js';
export { TextArea, type TextAreaProps } from './text-area/text-area.js';
export { PinEntry, type PinEntryEvents, type PinEntryProps } from './pin-entry/pin-entry.js';
export { FileInput, type FileInputEvents, type FileInputProps } from './file-input/file-input.js';
export { Field, type FieldProps } from './fieldset/field.js';
export { Fieldset, type FieldsetProps } from './fieldset/fieldset.js';
export { ProgressBar, type ProgressBarProps } from './progress-bar/progress-bar.js';
export { Spinner, type SpinnerProps } from './spinner/spinner.js';
export { Skeleton, type SkeletonProps } from './skeleton/skeleton.js';
export { Badge, type BadgeProps } from './badge/badge.js';
export { Tag, type TagEvents, type TagProps } from './tag/tag.js';
export { Avatar, type AvatarProps } from './avatar/avatar.js';
export { Callout, type CalloutProps } from './callout/callout.js';
export { Card, type CardProps } from './card/card.js';
export { Divider, type DividerProps } from './divider/divider.js';
export { Tabs, type TabItem, type TabsEvents, type TabsProps } from './tabs/tabs.js';
export {
  Accordion,
  type AccordionEvents,
  type AccordionItem,
  type AccordionProps,
} from './accordion/accordion.js';
export { Toolbar, type ToolbarProps } from './toolbar/toolbar.js';
export { Breadcrumb, type BreadcrumbItem, type BreadcrumbProps } from './breadcrumb/breadcrumb.js';
export {
  Pagination,
  type PaginationEvents,
  type PaginationProps,
} from './pagination/pagination.js';
export { Steps, type StepItem, type StepsEvents, type StepsProps } from './steps/steps.js';
export { Splitter, type SplitterEvents, type SplitterProps } from './splitter/splitter.js';
export { Calendar, type CalendarEvents, type CalendarProps } from './calendar/calendar.js';
export {
  DatePicker,
  type DatePickerEvents,
  type DatePickerProps,
} from './date-picker/date-picker.js';
export { Drawer, type DrawerProps } from './drawer/drawer.js';
export { alertDialog, type AskOptions, confirmDialog } from './ask/ask.js';
export { promptDialog, type PromptOptions } from './ask/prompt.js';
export { toast, type ToastHandle, type ToastOptions } from './toast/toast.js';
export { VirtualList, type VirtualListProps } from './virtual-list/virtual-list.js';
export { Tree } from './tree/tree.js';
export type { TreeItem } from './tree/nodes.js';
export type { TreeEvents, TreeProps } from './tree/tree.props.js';
export { Markdown, type MarkdownProps } from './markdown/markdown.js';
export {
  MarkdownEditor,
  type MarkdownEditorEvents,
  type MarkdownEditorProps,
} from './markdown-editor/markdown-editor.js';
export type { PopupPlacement } from './trigger/placements.js';
export { Popover, type PopoverEvents, type PopoverProps } from './popover/popover.js';
export { Tooltip, type TooltipProps } from './tooltip/tooltip.js';
export { Menu, type MenuEvents, type MenuProps } from './menu/menu.js';
export type { MenuItem } from './menu/menu-item.js';
export {
  type Command,
  CommandPalette,
  type CommandPaletteEvents,
  type CommandPaletteProps,
} from './command-palette/command-palette.js';
export { DataTable } from './data-table/data-table.js';
export type { DataTableEvents, DataTableProps, TableEdit } from './data-table/data-table.props.js';
export type { TableColumn } from './data-table/column.js';
export type { TableSort } from './data-table/sorting.js';
export { type CsvOptions, toCsv } from './data-table/csv.js';
