/** Props by name. */
export type Values = Readonly<Record<string, unknown>>;

/** Every tone. */
export const TONES = ['accent', 'neutral', 'success', 'warning', 'danger'] as const;

const options = ['Tansy', 'Yarrow', 'Sorrel'].map((label) => ({
  value: label.toLowerCase(),
  label,
}));
const panels = options.map((option) => ({ ...option, content: `About ${option.value}.` }));
const jobs = ['Sow', 'Water', 'Pick'];
const notes = { hint: 'As on the packet.' };
const choice = { label: 'Herb', options, ...notes };

/** What the live instance of each widget starts with. A `trigger`, or each in a list of `children`, labels a Button. */
export const samples: Record<string, Values> = {
  Accordion: { items: panels, defaultValue: ['tansy'] },
  Avatar: { label: 'Seed Library' },
  Badge: { text: 'In stock' },
  Breadcrumb: { items: [{ label: 'Home', href: '#/' }, { label: 'Seeds' }], label: 'Sample path' },
  Button: { label: 'Save' },
  Calendar: { label: 'Sowing day' },
  Callout: { heading: 'Frost tonight', children: 'Bring the seedlings in.' },
  Card: { heading: 'Meadow mix', subheading: '24 species', children: 'Sow in autumn.' },
  Checkbox: { label: 'Gift wrap', ...notes },
  Combobox: choice,
  CommandPalette: { label: 'Herbs', commands: options, trigger: 'Find a herb' },
  DataTable: {
    label: 'Herbs',
    rows: options,
    columns: [
      { key: 'label', label: 'Name' },
      { key: 'value', label: 'Code' },
    ],
  },
  DatePicker: { label: 'Sowing day', ...notes },
  Dialog: { heading: 'Sowing', children: 'Sow on the surface.' },
  Divider: { label: 'or' },
  Drawer: { heading: 'Sowing', children: 'Sow on the surface.' },
  Entry: { label: 'Name', ...notes },
  Field: { label: 'Height', children: 'Up to 150 cm', ...notes },
  FileInput: { label: 'Photo' },
  Flexbox: { gap: 2, children: jobs },
  Grid: { columns: 3, gap: 2, children: jobs },
  HeaderBar: { heading: 'Inbox', subheading: '3 unread', level: 3 },
  Icon: { icon: new URL('../logo.svg', import.meta.url).href, size: 'large' },
  Label: { text: 'Tanacetum vulgare' },
  Markdown: { source: 'Sow **thinly**, and water `once`.' },
  MarkdownEditor: { label: 'Notes', defaultValue: 'Sow **thinly**.', height: '6rem' },
  Menu: { label: 'Herbs', items: options },
  Pagination: { count: 12, label: 'Sample pages' },
  PinEntry: { label: 'Code', length: 4 },
  Popover: { label: 'Sowing', trigger: 'How to sow', children: 'On the surface.' },
  ProgressBar: { label: 'Upload', value: 40 },
  RadioGroup: choice,
  Rating: { label: 'Quality', defaultValue: 3 },
  SegmentedControl: { ...choice, defaultValue: 'tansy' },
  Select: { ...choice, placeholder: 'Choose one' },
  Skeleton: { lines: 3, width: '12rem' },
  Slider: { label: 'Height', defaultValue: 40 },
  SpinEntry: { label: 'Packets', defaultValue: 3, ...notes },
  Spinner: { size: 'medium' },
  Splitter: { label: 'Files', leading: 'Files', trailing: 'Editor' },
  Steps: {
    label: 'Order',
    items: [{ label: 'Basket' }, { label: 'Address' }, { label: 'Pay' }],
    value: 1,
  },
  Switch: { label: 'Reminders' },
  Tabs: { label: 'Herbs', items: panels },
  Tag: { label: 'Perennial', removable: true },
  TextArea: { label: 'Notes', ...notes },
  Toolbar: { label: 'Tools', children: jobs },
  Tooltip: { text: 'Keeps a copy.', trigger: 'Save' },
  Tree: {
    label: 'Plants',
    items: [{ value: 'herbs', label: 'Herbs', children: options }],
    defaultExpanded: ['herbs'],
  },
  VirtualList: { label: 'Herbs', items: ['Tansy', 'Yarrow', 'Sorrel'] },
};

const modal = { subheading: 'Autumn or spring', footer: 'From the seed library' };

/** What differs in the instance above the table of parts. Two landmarks cannot share a name. */
export const specimens: Record<string, Values> = {
  Accordion: { defaultValue: ['yarrow'] },
  Breadcrumb: { label: 'Parts of a path' },
  Dialog: modal,
  Drawer: modal,
  Pagination: { label: 'Parts of a pagination' },
};

/** The labels of the Buttons that a sample's prop stands for, if it does. */
export function buttonLabels(prop: string, value: unknown): string[] | undefined {
  if (prop === 'trigger') return [String(value)];
  return prop === 'children' && Array.isArray(value) ? value : undefined;
}
