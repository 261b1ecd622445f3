import {
  alertDialog,
  Button,
  confirmDialog,
  createForm,
  Entry,
  promptDialog,
  toast,
} from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const icon = [['path', { d: 'M0 0h9' }]];
const trees = (more = () => ({})) =>
  ['Ash', 'Birch', 'Cedar', 'Damson'].map((label, index) => ({
    value: label.toLowerCase(),
    label,
    disabled: index === 2,
    ...more(label, index),
  }));
const [label, heading] = ['Name', 'Heading'];
const choices = trees(() => ({ hint: 'A tree' }));
const options = trees((_, index) => ({ group: index < 2 ? 'Early' : 'Late' }));
const sections = trees((name) => ({ content: `About ${name}`, closable: true, icon }));
const commands = options.map((option) => ({ ...option, icon, shortcut: 'Mod+J' }));
const button = (text) => Button.build().label(text);
const children = [button('One'), button('Two')];
const trigger = html.button().add('Open');

const click = (selector) => ['click', selector];
const type = (text) => ['type', text];
const inRange = (value, { min = -Infinity, max = Infinity }) =>
  value === null || (Number.isFinite(value) && value >= min && value <= max);
const isOption = (value, props) => props.options.some((each) => each.value === value);
const isOptionOrNone = (value, props) => value === null || isOption(value, props);
const isDay = (value, { min = '0001', max = '9999-13' }) =>
  value === null ||
  value.split('/').every((day) => /^\d{4}-\d\d-\d\d$/.test(day) && day >= min && day <= max);

const box = { props: { children }, vary: { gap: [0, 2, '1rem'], padding: [0, 4] } };
const toggle = { props: { label }, use: [click('input')], raises: 'change' };
const oneOf = { ...toggle, props: { label, options: choices }, valid: isOptionOrNone };
const text = {
  props: { label },
  use: [type('Text')],
  raises: 'change',
  vary: { maxLength: [3, 40], minLength: [0, 2], defaultValue: ['', 'ab'] },
};
const dates = {
  props: { label, defaultValue: '2024-05-17' },
  raises: 'change',
  vary: {
    min: ['2024-05-10', '2023-12-31'],
    max: ['2024-05-20', '2025-01-01'],
    firstWeekday: [1, 6, 7],
    blocked: [(day) => day.endsWith('3')],
  },
  valid: isDay,
};
const modal = {
  props: { heading, defaultOpen: true, children },
  use: [click('[aria-label=Close]')],
  raises: 'close',
  opens: true,
};
const question = (call, more) => ({
  props: { heading, message: 'Sure?', confirmLabel: 'Yes', cancelLabel: 'No', ...more },
  kinds: { locale: 'string', tone: ['neutral', 'danger'] },
  call(props) {
    const stop = new AbortController();
    call({ ...props, signal: stop.signal }).catch((error) => {
      if (error !== stop.signal.reason) throw error;
    });
    return () => stop.abort();
  },
  use: [...(more ? [type('Text')] : []), click('[type=submit]')],
  opens: true,
});

/**
 * How to show and use each widget, and each function that opens an overlay.
 *
 * - `props`: enough to show it. Items have every field that takes text.
 * - `use`: a user's steps, each a key or `[action, argument]`. They raise the event `raises`, and
 *   show a layer if it `opens`.
 * - `vary`: valid values of props, where the prop's kind does not tell them.
 * - `valid`: whether a `change` event's value is in range for the props.
 * - `call` and `kinds`: for a function, how to open it, which returns how to close it, and its options.
 */
export const SAMPLES = {
  Accordion: { props: { items: sections }, use: [click('button, summary')], raises: 'change' },
  Avatar: { props: { label } },
  Badge: { props: { text: 'New', icon } },
  Breadcrumb: { props: { items: trees((name) => ({ href: `#${name}` })) } },
  Button: { props: { label, icon }, use: [click('button')], raises: 'click' },
  Calendar: { ...dates, use: [click('[data-date="2024-05-18"]')] },
  Callout: { props: { heading, children } },
  Card: { props: { heading, children } },
  Checkbox: toggle,
  CheckboxGroup: { ...oneOf, valid: (list) => new Set(list).size === list.length },
  Column: box,
  Combobox: {
    props: { label, options },
    use: [['focus', 'input'], 'ArrowDown', type('b'), 'ArrowDown', 'Enter'],
    raises: 'change',
    opens: true,
    vary: { create: [(typed) => typed], load: [async () => options], loadDelay: [0, 20] },
  },
  CommandPalette: {
    props: { label, commands, trigger },
    use: [click('button'), type('b'), 'Enter'],
    raises: 'select',
    opens: true,
    vary: { hotkey: ['Mod+K', 'F2'] },
  },
  DataTable: {
    props: {
      label,
      selectable: true,
      rows: trees((_, index) => ({ height: index * 7 })),
      rowKey: ({ value }) => value,
      columns: [
        { key: 'label', label: 'Tree', editor: Entry.build() },
        { key: 'height', label: 'Height' },
      ],
    },
    use: [click('[role=columnheader]:last-child'), ['focus', '[role=gridcell]:nth-child(2)'], 'F2'],
    raises: 'sort',
    vary: { pageSize: [1, 3], filter: ['', 'a', 'zz'], maxHeight: [120, '20rem'] },
  },
  DatePicker: { ...dates, use: [click('button'), click('[data-date="2024-05-18"]')], opens: true },
  Dialog: modal,
  Divider: { props: { label } },
  Drawer: modal,
  Entry: text,
  Field: { props: { label, children: html.input() } },
  Fieldset: { props: { label, children } },
  FileInput: {
    props: { label, defaultValue: [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')] },
    use: [click('li button')],
    raises: 'change',
    vary: { maxFiles: [1, 3], maxSize: [1, 1000], accept: ['.txt', 'image/*'] },
  },
  FlexItem: { props: { children }, vary: { grow: [0, 2], order: [-1, 1], basis: ['4rem'] } },
  Flexbox: box,
  Form: {
    props: {
      // A model refers to its Form, so a shared one would keep that alive.
      get model() {
        return createForm({ initial: {} });
      },
      children: [Entry.build().label(label), button('Send').type('submit')],
    },
    use: [type('Text'), click('[type=submit]')],
    raises: 'submit',
  },
  Grid: { ...box, vary: { ...box.vary, columns: [1, 3, '1fr 2fr'], minColumnWidth: ['6rem'] } },
  GridItem: { props: { children }, vary: { span: [1, 2], area: ['main'] } },
  HeaderBar: { props: { heading, children } },
  Icon: { props: { icon } },
  Label: { props: { text: 'Text' } },
  Markdown: { props: { source: '# Title\n\nA [link](#here) and `code`.' } },
  MarkdownEditor: { ...text, use: [type('**Text**'), click('[aria-label=Bold]')] },
  Menu: {
    props: {
      label,
      items: [{ label: 'More', items: commands.slice(3) }, 'separator', ...commands.slice(0, 3)],
    },
    use: [click('button'), 'ArrowRight', click('[role=menuitem]:not([aria-haspopup])')],
    raises: 'select',
    opens: true,
    vary: { children: [trigger] },
  },
  Pagination: {
    props: { count: 20 },
    use: [click('[aria-label^=Next]')],
    raises: 'change',
    vary: { count: [1, 2, 7, 1000], siblings: [0, 2], defaultPage: [1] },
    valid: (page, { count }) => Number.isInteger(page) && inRange(page, { min: 1, max: count }),
  },
  PinEntry: {
    ...text,
    use: [type('12')],
    vary: { length: [1, 4, 8] },
    valid: (code, { length = 6 }) => code.length <= length,
  },
  Popover: {
    props: { label, trigger, children },
    use: [click('button'), 'Escape'],
    raises: 'close',
    opens: true,
  },
  ProgressBar: { props: { label, value: 0.5 }, vary: { value: [null, 0, 1, 500], max: [1, 50] } },
  RadioGroup: oneOf,
  Rating: {
    ...toggle,
    vary: { max: [1, 3, 10], defaultValue: [null, 1] },
    valid: (stars, { max = 5 }) => inRange(stars, { min: 1, max }),
  },
  Row: box,
  SegmentedControl: oneOf,
  Select: {
    ...oneOf,
    props: { label, options },
    use: [['focus', '[role=combobox]'], 'ArrowDown', 'ArrowDown', 'Enter'],
    opens: true,
  },
  Skeleton: { props: {}, vary: { lines: [1, 5], width: ['4rem'], height: ['2rem'] } },
  Slider: {
    props: { label, defaultValue: 5, marks: [{ value: 5, label: 'Five' }] },
    use: [['focus', 'input'], 'ArrowRight'],
    raises: 'change',
    vary: { min: [-10, 2], max: [7, 1000], step: [0.1, 3], largeStep: [6], defaultValue: [[3, 6]] },
    valid(value, { min = 0, max = 100 }) {
      const [low, high = low] = [value].flat();
      return inRange(low, { min, max: high }) && inRange(high, { min, max });
    },
  },
  SpinEntry: {
    props: { label, defaultValue: 5 },
    use: [type('12'), 'Enter', 'ArrowUp', ['hold', 'button']],
    raises: 'change',
    vary: {
      min: [-10, 2],
      max: [7, 1000],
      step: [0.1, 3],
      format: [{ style: 'percent' }, { style: 'currency', currency: 'EUR' }],
    },
    valid: inRange,
  },
  Spinner: { props: {} },
  Splitter: {
    props: { label, leading: button('One'), trailing: button('Two') },
    use: [['focus', '[role=separator]'], 'ArrowRight'],
    raises: 'change',
    vary: { min: [0, 30], max: [60, 100] },
    valid: (value, { min = 0, max = 100 }) => inRange(value, { min, max }),
  },
  Steps: {
    props: {
      label,
      items: trees((_, index) => ({ hint: 'Soon', ...(index === 1 && { error: 'Failed' }) })),
      value: 2,
      interactive: true,
    },
    use: [click('button')],
    raises: 'select',
    vary: { value: [0, 1, 4] },
  },
  Switch: toggle,
  Tabs: {
    props: { label, items: sections },
    use: [['focus', '[role=tab]'], 'ArrowRight'],
    raises: 'change',
    valid: (value, { items }) => isOption(value, { options: items }),
  },
  Tag: { props: { label, icon, removable: true }, use: [click('button')], raises: 'remove' },
  TextArea: { ...text, vary: { ...text.vary, rows: [1, 3], maxRows: [3, 6] } },
  Toolbar: { props: { label, children }, use: [['focus', 'button'], 'ArrowRight'] },
  Tooltip: {
    props: { text: 'Help', children: trigger },
    use: [['hover', 'button'], ['focus', 'button'], 'Tab', 'Escape'],
    opens: true,
    vary: { delay: [0, 20] },
  },
  Tree: {
    props: {
      label,
      items: trees((name) => ({ icon, children: [{ value: `${name}.1`, label: 'Leaf' }] })),
    },
    use: [['focus', '[role=treeitem]'], 'ArrowRight', 'ArrowDown', 'd'],
    raises: 'expand',
    vary: { height: ['5rem', '20rem'] },
  },
  VirtualList: {
    props: {
      label,
      items: Array.from({ length: 60 }, (_, index) => ({ value: index, label: `Row ${index}` })),
      itemView: (item) => item.label,
      itemKey: ({ value }) => value,
      height: '6rem',
    },
    vary: { reveal: [0, 30, 59], height: ['4rem', '20rem'] },
  },
  alertDialog: question(alertDialog),
  confirmDialog: question(confirmDialog),
  promptDialog: question(promptDialog, { label, defaultValue: 'Ash', placeholder: 'A tree' }),
  toast: {
    props: { text: 'Saved', action: { label: 'Undo', run() {} } },
    kinds: { tone: ['neutral', 'success', 'danger'] },
    call: ({ text: message, ...rest }) => toast(message, rest).close,
    use: [['hover', 'button'], click('button')],
    opens: true,
  },
};
