import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { atom } from 'tansy-ui/core';
import * as ui from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { expect, it } from 'vitest';
import { click, get, query, show, showWith, user } from './page.js';

const options = ['Ash', 'Birch', 'Cedar'].map((label) => ({ value: label.toLowerCase(), label }));
const sections = options.map((each) => ({ ...each, content: `About ${each.label}` }));
const many = Array.from({ length: 1000 }, (_, value) => ({ value, label: `Row ${value}` }));
const button = (label) => ui.Button.build().label(label);
const named = (Widget) => Widget.build().label('Name');

const holds = async (Widget) => {
  const clicks = [];
  show(Widget.build().add(button('Inside').on('click', () => void clicks.push(1))));
  await click('button', 'Inside');
  expect(clicks).toHaveLength(1);
};

const toggles = (role) => async (Widget) => {
  const changes = showWith('change', named(Widget));
  await click(role, 'Name');
  expect(get(role, 'Name')).toBeChecked();
  await user.keyboard(' ');
  expect(changes).toEqual([true, false]);
};

const picksOne = async (Widget) => {
  const changes = showWith('change', named(Widget).options(options));
  await user.click(within(get('radiogroup', 'Name')).getByRole('radio', { name: 'Birch' }));
  expect(get('radio', 'Birch')).toBeChecked();
  expect(changes).toEqual(['birch']);
};

const takesText = async (Widget) => {
  const changes = showWith('change', named(Widget));
  await user.type(screen.getByLabelText('Name'), 'Ash');
  await user.paste(' tree');
  expect(get('textbox', 'Name')).toHaveValue('Ash tree');
  expect(changes.at(-1)).toBe('Ash tree');
};

/** A dialog opens from a button, takes the focus, and gives it back on Escape. */
async function opensAndCloses(name, first) {
  expect(query('dialog')).toBeNull();
  await click('button', 'Open');
  const dialog = get('dialog', name);
  expect(dialog).toBeVisible();
  expect(first()).toHaveFocus();
  await user.keyboard('{Escape}');
  expect(query('dialog')).toBeNull();
  expect(dialog).not.toBeVisible();
  expect(get('button', 'Open')).toHaveFocus();
}

const isModal = async (Widget) => {
  const open = atom(false);
  const reasons = [];
  const close = ({ reason }) => void (reasons.push(reason), open.set(false));
  show(() => [
    button('Open').on('click', () => open.set(true)),
    Widget.build().heading('Edit').open(open.get()).on('close', close).add(named(ui.Entry)),
  ]);
  await opensAndCloses('Edit', () => get('textbox', 'Name'));
  await click('button', 'Open');
  const stops = new Set();
  for (const shift of [false, false, false, true, true, true]) {
    await user.tab({ shift });
    stops.add(document.activeElement);
  }
  // The body stands for the browser's own controls, which Tab passes in a browser too.
  stops.delete(document.body);
  expect(stops).toEqual(new Set([get('textbox', 'Name'), get('button', 'Close')]));
  await click('button', 'Close');
  expect(reasons).toEqual(['escape', 'button']);
};

// These go further than samples.spec.js, which covers every widget. A new widget needs no case here.
const CASES = {
  async Accordion(Accordion) {
    show(Accordion.build().items(sections));
    expect(query('region', 'Birch')).toBeNull();
    await click('button', 'Birch');
    expect(screen.getByText('About Birch')).toBeVisible();
    await click('button', 'Birch');
    expect(get('button', 'Birch')).toHaveAttribute('aria-expanded', 'false');
    expect(query('region', 'Birch')).toBeNull();
  },
  Avatar(Avatar) {
    show(Avatar.build().label('Ash Tree'));
    expect(get('img', 'Ash Tree')).toHaveTextContent('AT');
  },
  Badge(Badge) {
    show(Badge.build().text('New'));
    expect(screen.getByText('New')).toBeVisible();
  },
  async Breadcrumb(Breadcrumb) {
    show(named(Breadcrumb).items(options.map(({ label }) => ({ label, href: `#${label}` }))));
    await user.tab();
    expect(within(get('navigation', 'Name')).getByRole('link', { name: 'Ash' })).toHaveFocus();
  },
  async Button(Button) {
    const clicks = showWith('click', named(Button));
    await click('button', 'Name');
    await user.keyboard('{Enter}');
    expect(clicks).toHaveLength(2);
    const busy = showWith('click', button('Busy').loading(true));
    await click('button', /Busy/);
    expect(busy).toEqual([]);
  },
  async Calendar(Calendar) {
    const changes = showWith('change', named(Calendar).defaultValue('2024-05-17'));
    await user.click(screen.getByLabelText(/May 20, 2024/));
    await user.keyboard('{ArrowDown}{Enter}');
    expect(changes).toEqual(['2024-05-20', '2024-05-27']);
  },
  Callout: holds,
  Card: holds,
  Checkbox: toggles('checkbox'),
  async CheckboxGroup(CheckboxGroup) {
    const changes = showWith('change', named(CheckboxGroup).options(options));
    await click('checkbox', 'Ash');
    await click('checkbox', 'Cedar');
    expect(changes.at(-1)).toEqual(['ash', 'cedar']);
  },
  Column: holds,
  async Combobox(Combobox) {
    const changes = showWith('change', named(Combobox).options(many));
    expect(query('listbox')).toBeNull();
    await user.type(get('combobox', 'Name'), 'Row 77');
    expect(get('listbox')).toBeVisible();
    await click('option', 'Row 771');
    expect(changes).toEqual([771]);
    expect(query('listbox')).toBeNull();
    expect(get('combobox', 'Name')).toHaveFocus();
  },
  async CommandPalette(CommandPalette) {
    const palette = named(CommandPalette).commands(options).trigger(button('Open'));
    const chosen = showWith('select', palette);
    await opensAndCloses('Name', () => get('combobox'));
    await user.keyboard('{Enter}');
    await user.keyboard('bir{Enter}');
    expect(chosen).toEqual(['birch']);
  },
  async DataTable(DataTable) {
    const columns = [
      { key: 'label', label: 'Title', editor: ui.Entry.build() },
      { key: 'value', label: 'Number' },
    ];
    const table = named(DataTable).rows(many).columns(columns).selectable(true);
    const edits = showWith(
      'edit',
      table.rowKey(({ value }) => value),
    );
    expect(screen.getByText('Row 8')).toBeVisible();
    await click('columnheader', /Number/);
    await click('columnheader', /Number/);
    const [, first] = within(get('grid', 'Name')).getAllByRole('row');
    await user.click(within(first).getByRole('checkbox'));
    expect(first).toHaveAttribute('aria-selected', 'true');
    await user.dblClick(within(first).getByRole('gridcell', { name: 'Row 999' }));
    await user.keyboard('{Control>}a{/Control}Last{Enter}');
    expect(edits).toMatchObject([{ value: 'Last' }]);
    await user.keyboard('{Control>}{End}{/Control}');
    expect(screen.getByText('Row 0')).toBeVisible();
  },
  async DatePicker(DatePicker) {
    const changes = showWith('change', named(DatePicker).defaultValue('2024-05-17'));
    expect(query('dialog')).toBeNull();
    await click('button', /Choose/);
    expect(get('dialog')).toContainElement(document.activeElement);
    await user.keyboard('{ArrowRight}{Enter}');
    expect(query('dialog')).toBeNull();
    await user.clear(get('textbox', 'Name'));
    await user.keyboard('6/1/2024{Enter}');
    expect([changes[0], changes.at(-1)]).toEqual(['2024-05-18', '2024-06-01']);
  },
  Dialog: isModal,
  Divider(Divider) {
    show(Divider.build());
    expect(get('separator')).toBeVisible();
  },
  Drawer: isModal,
  Entry: takesText,
  async Field(Field) {
    show(named(Field).hint('In full').add(html.input()));
    await user.click(screen.getByText('Name'));
    expect(get('textbox', 'Name', { description: 'In full' })).toHaveFocus();
  },
  Fieldset(Fieldset) {
    show(named(Fieldset).disabled(true).add(button('Inside')));
    expect(within(get('group', 'Name')).getByRole('button')).toBeDisabled();
  },
  async FileInput(FileInput) {
    const changes = showWith('change', named(FileInput).multiple(true));
    const [a, b] = ['a.txt', 'b.txt'].map((name) => new File([name], name));
    const input = screen.getByLabelText('Name');
    await user.upload(input, [a, b]);
    await click('button', /a\.txt/);
    expect(changes.map((files) => files.map(({ name }) => name).join())).toEqual([
      'a.txt,b.txt',
      'b.txt',
    ]);
    expect([...input.files].map(({ name }) => name)).toEqual(['b.txt']);
  },
  FlexItem: holds,
  Flexbox: holds,
  async Form(Form) {
    const model = ui.createForm({ initial: { name: '' } });
    const fields = [
      named(ui.Entry).bind(model.field('name')).required(true),
      button('Send').type('submit'),
    ];
    const sent = showWith('submit', Form.build().model(model).add(fields));
    await click('button', 'Send');
    await waitFor(() => expect(get('textbox', /Name/)).toHaveFocus());
    expect(get('textbox', /Name/)).toHaveAttribute('aria-invalid', 'true');
    expect(sent).toEqual([]);
    await user.keyboard('Ash{Enter}');
    await waitFor(() => expect(sent).toHaveLength(1));
  },
  Grid: holds,
  GridItem: holds,
  HeaderBar(HeaderBar) {
    show(HeaderBar.build().heading('Trees'));
    expect(get('heading', 'Trees')).toBeVisible();
  },
  Icon(Icon) {
    show(named(Icon).icon([['path', { d: 'M0 0h9' }]]));
    expect(get('img', 'Name')).toBeVisible();
  },
  async Label(Label) {
    show([Label.build().text('Name').for('name'), html.input().id('name')]);
    await user.click(screen.getByText('Name'));
    expect(get('textbox', 'Name')).toHaveFocus();
  },
  async Markdown(Markdown) {
    show(Markdown.build().source('# Trees\n\nAn [ash](#ash).'));
    expect(await screen.findByRole('heading', { name: 'Trees' })).toBeVisible();
    expect(get('link', 'ash')).toHaveAttribute('href', '#ash');
  },
  async MarkdownEditor(MarkdownEditor) {
    const changes = showWith('change', named(MarkdownEditor));
    await user.type(get('textbox', 'Name'), 'Ash{Control>}a{/Control}');
    await click('button', 'Bold');
    expect(changes.at(-1)).toBe('**Ash**');
  },
  async Menu(Menu) {
    const items = [{ label: 'More', items: options.slice(1) }, options[0]];
    const chosen = showWith('select', named(Menu).items(items));
    expect(query('menu')).toBeNull();
    await click('button', 'Name');
    expect(get('menu')).toBeVisible();
    await user.keyboard('{Escape}');
    expect(query('menu')).toBeNull();
    expect(get('button', 'Name')).toHaveFocus();
    await user.keyboard('{ArrowDown}{ArrowRight}');
    expect(get('menuitem', 'Birch')).toHaveFocus();
    await click('menuitem', 'Cedar');
    expect(chosen).toEqual(['cedar']);
    expect(query('menu')).toBeNull();
  },
  async Pagination(Pagination) {
    const changes = showWith('change', Pagination.build().count(20));
    await click('button', /Next/);
    await click('button', /20/);
    expect(changes).toEqual([2, 20]);
  },
  async PinEntry(PinEntry) {
    const codes = showWith('complete', named(PinEntry).length(4));
    await user.tab();
    await user.keyboard('12');
    await user.paste('34');
    expect(codes).toEqual(['1234']);
  },
  async Popover(Popover) {
    show(named(Popover).trigger(button('Open')).add(button('Inside')));
    await opensAndCloses('Name', () => get('button', 'Inside'));
    await click('button', 'Open');
    await user.click(document.body);
    expect(query('dialog')).toBeNull();
  },
  ProgressBar(ProgressBar) {
    show(named(ProgressBar).value(3).max(4));
    expect(get('progressbar', 'Name', { value: { now: 3 } })).toBeVisible();
  },
  RadioGroup: picksOne,
  async Rating(Rating) {
    const changes = showWith('change', named(Rating));
    await click('radio', /^4/);
    expect(changes).toEqual([4]);
  },
  Row: holds,
  SegmentedControl: picksOne,
  async Select(Select) {
    const changes = showWith('change', named(Select).options(options));
    expect(query('listbox')).toBeNull();
    await click('combobox', 'Name');
    await click('option', 'Birch');
    expect(query('listbox')).toBeNull();
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    expect(changes).toEqual(['birch', 'cedar']);
    expect(get('combobox', 'Name')).toHaveTextContent('Cedar');
  },
  Skeleton(Skeleton) {
    show(Skeleton.build().id('waiting').lines(2));
    expect(document.getElementById('waiting')).toBeVisible();
  },
  async Slider(Slider) {
    const changes = showWith('change', named(Slider).defaultValue(5));
    await user.tab();
    await user.keyboard('{ArrowRight}{End}');
    expect(changes).toEqual([6, 100]);
    fireEvent.input(get('slider', 'Name'), { target: { value: 40 } });
    expect(changes.at(-1)).toBe(40);
  },
  async SpinEntry(SpinEntry) {
    const changes = showWith('change', named(SpinEntry));
    await user.type(get('spinbutton', 'Name'), '12{Enter}{ArrowUp}');
    await user.click(screen.getByLabelText(/Increase/));
    expect(changes.slice(-3)).toEqual([12, 13, 14]);
  },
  Spinner(Spinner) {
    show(named(Spinner));
    expect(get('progressbar', 'Name')).toBeVisible();
  },
  async Splitter(Splitter) {
    const changes = showWith('change', named(Splitter).leading('One').trailing('Two').max(80));
    await click('separator', 'Name');
    get('separator', 'Name').focus();
    await user.keyboard('{End}');
    expect(changes).toEqual([80]);
  },
  async Steps(Steps) {
    const chosen = showWith('select', named(Steps).items(options).value(2).interactive(true));
    await click('button', /Ash/);
    expect(chosen).toEqual([0]);
  },
  Switch: toggles('switch'),
  async Tabs(Tabs) {
    show(named(Tabs).items(sections).keepAlive(true));
    await click('tab', 'Birch');
    await user.keyboard('{ArrowRight}');
    expect(get('tab', 'Cedar', { selected: true })).toHaveFocus();
    expect(get('tabpanel')).toHaveTextContent('About Cedar');
  },
  async Tag(Tag) {
    const removals = showWith('remove', named(Tag).removable(true));
    await click('button', /Name/);
    expect(removals).toHaveLength(1);
  },
  TextArea: takesText,
  async Toolbar(Toolbar) {
    show([named(Toolbar).add(button('One'), button('Two'), button('Three')), button('After')]);
    await user.tab();
    await user.keyboard('{ArrowRight}');
    expect(get('button', 'Two')).toHaveFocus();
    await user.tab();
    expect(get('button', 'After')).toHaveFocus();
  },
  async Tooltip(Tooltip) {
    show(Tooltip.build().text('Help').delay(0).add(button('Save')));
    expect(query('tooltip')).toBeNull();
    await user.hover(get('button', 'Save'));
    expect(await screen.findByRole('tooltip')).toHaveTextContent('Help');
    await user.keyboard('{Escape}');
    expect(query('tooltip')).toBeNull();
    await user.tab();
    expect(await screen.findByRole('tooltip')).toBeVisible();
  },
  async Tree(Tree) {
    const items = [{ value: 'trees', label: 'Trees', children: options }];
    const changes = showWith('change', named(Tree).items(items).selection('single'));
    expect(query('treeitem', 'Birch')).toBeNull();
    await user.tab();
    await user.keyboard('{ArrowRight}');
    await click('treeitem', 'Birch');
    expect(changes.flat()).toEqual(['birch']);
  },
  async VirtualList(VirtualList) {
    const list = named(VirtualList)
      .items(many)
      .itemKey(({ value }) => value);
    show(list.itemView(({ label }) => label));
    expect(screen.getByText('Row 8')).toBeVisible();
    expect(screen.getAllByRole('listitem').length).toBeLessThan(40);
    fireEvent.scroll(get('list', 'Name'), { target: { scrollTop: 1e6 } });
    expect(await screen.findByText('Row 999')).toBeVisible();
  },
};

for (const [name, test] of Object.entries(CASES)) it(name, () => test(Reflect.get(ui, name)));
