// Pages that a user meets before their script has come.
import { clientOnly, Element } from 'tansy-ui/core';
import * as ui from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { materialTheme, themed } from 'tansy-ui/themes';
import { buildWith } from './cases.js';

const trees = ['Ash', 'Birch', 'Cedar'].map((label) => ({ value: label.toLowerCase(), label }));
const rows = Array.from({ length: 500 }, (_, id) => ({ id, value: `${id}`, label: `Row ${id}` }));
const send = ui.Button.build().label('Send').type('submit');

/** A Form of controls, as `[Widget, first value, props]` by their names, which are also their labels. */
function formOf(controls, wrap = (form) => form) {
  const entries = Object.entries(controls);
  return class extends Element {
    form = ui.createForm({
      initial: Object.fromEntries(entries.map(([name, [, value]]) => [name, value])),
    });
    view() {
      const fields = entries.map(([name, [Widget, , props]]) =>
        buildWith(Widget, { label: name, ...props, bind: this.form.field(name) }),
      );
      return wrap(ui.Form.of(this.form).add(fields, send));
    }
  };
}

const pageOf = (view) =>
  class extends Element {
    view = view;
  };

const controls = {
  text: [ui.Entry, ''],
  secret: [ui.Entry, '', { type: 'password' }],
  notes: [ui.TextArea, ''],
  story: [ui.MarkdownEditor, ''],
  count: [ui.SpinEntry, 5],
  day: [ui.DatePicker, null],
  pin: [ui.PinEntry, '', { length: 4 }],
  agree: [ui.Checkbox, false],
  lamp: [ui.Switch, true],
  radio: [ui.RadioGroup, 'ash', { options: trees }],
  segment: [ui.SegmentedControl, 'ash', { options: trees }],
  boxes: [ui.CheckboxGroup, ['ash'], { options: trees }],
  stars: [ui.Rating, 1],
  level: [ui.Slider, 20, { step: 10 }],
  span: [ui.Slider, [20, 80], { step: 10 }],
  tree: [ui.Select, 'ash', { options: trees }],
};

/** The apps, by the paths of their pages. */
export const PAGES = {
  controls: formOf(controls),
  drafts: formOf({
    price: [ui.SpinEntry, 1234.5, { format: { style: 'currency', currency: 'USD' } }],
    share: [ui.SpinEntry, null, { format: { style: 'percent' } }],
    day: [ui.DatePicker, '2024-05-17'],
    tree: [ui.Combobox, 'ash', { options: trees }],
  }),
  fixed: formOf({
    agree: [ui.Checkbox, false, { readonly: true }],
    radio: [ui.RadioGroup, 'ash', { options: trees, readonly: true }],
    boxes: [ui.CheckboxGroup, ['ash'], { options: [{ ...trees[0], disabled: true }, trees[1]] }],
  }),
  required: formOf({ text: [ui.Entry, '', { required: true }] }),
  files: formOf({ file: [ui.FileInput, []] }, (form) =>
    form.action('/upload').enctype('multipart/form-data'),
  ),
  floating: formOf(
    {
      text: controls.text,
      notes: controls.notes,
      count: [ui.SpinEntry, null],
      day: controls.day,
      tree: [ui.Combobox, null, { options: trees }],
    },
    (form) => themed(materialTheme, form),
  ),
  refused: class extends formOf({ text: controls.text }) {
    refused = this.form.setErrors({ fields: { text: 'Taken' } });
  },
  held: pageOf(() => {
    const input = html.input().aria('label', 'Own');
    return clientOnly(input, input.readonly());
  }),
  links: pageOf(() => [
    ui.Button.build().label('Button').href('/controls'),
    ui.Breadcrumb.build().items([{ label: 'Crumb', href: '/drafts' }, { label: 'Here' }]),
    ui.Markdown.build().source('[Marked](/fixed)'),
  ]),
  dialog: pageOf(() => [
    html.p().add('Behind'),
    ui.Dialog.build()
      .heading('Sign in')
      .defaultOpen()
      .add(ui.Entry.build().label('First'), ui.Entry.build().label('Second')),
  ]),
  avatars: pageOf(() => [
    ui.Avatar.build().label('Whole One').src('/face.svg'),
    ui.Avatar.build().label('Broken One').src('/none.png'),
  ]),
  lists: pageOf(() => [
    ui.VirtualList.build()
      .label('List')
      .items(rows.map(({ label }) => label))
      .height('10rem'),
    ui.Tree.build().label('Tree').items(rows).height('10rem'),
    ui.DataTable.build()
      .label('Table')
      .rows(rows)
      .rowKey(({ id }) => id)
      .columns([{ key: 'label', label: 'Name' }])
      .maxHeight(200),
  ]),
  joined: class extends Element {
    isMended = false;
    view() {
      const text = this.isMended ? 'New' : 'Old';
      return [
        ui.Field.build()
          .label('Colour')
          .error(this.isMended ? '' : 'Wrong')
          .add(html.input().id('own')),
        ui.Tooltip.build()
          .text(text)
          .add(
            html
              .button()
              .on('click', () => 'mend')
              .add('Mend'),
          ),
      ];
    }
    update() {
      this.isMended = true;
    }
  },
};
