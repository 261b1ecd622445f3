import {
  byLabel,
  byRole,
  click,
  compose,
  expect,
  hover,
  press,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { defineParts } from 'tansy-ui/core';
import * as widgets from 'tansy-ui/elements';
import * as kit from 'tansy-ui/elements/authoring';
import { css, html } from 'tansy-ui/html';
import { defineTheme, materialTheme, themed } from 'tansy-ui/themes';

const { Badge, Button, Calendar, Checkbox, Combobox, DatePicker, Entry, FileInput } = widgets;
const { MarkdownEditor, PinEntry, Select, SpinEntry, TextArea, tone } = widgets;
const [RED, GREEN] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)'];
const options = [{ value: 'ash', label: 'Ash' }];
const themeOf = (more) =>
  defineTheme({
    name: 'test',
    tokens: { color: { danger: 'red' }, motion: { fast: '0s' } },
    ...more,
  });
const under = (theme, child) => show(() => themed(theme, child, { scheme: 'light' })).container;
const partIn = (root, name) => root.querySelector(`[data-part=${name}]`);
const styleOf = (root, name) => getComputedStyle(partIn(root, name));
const stateOf = (root) =>
  ['boxed', 'empty', 'leading', 'invalid']
    .filter((name) => name in partIn(root, 'root').dataset)
    .join(' ');
const BOXED = {
  Entry: Entry.build(),
  TextArea: TextArea.build(),
  SpinEntry: SpinEntry.build(),
  DatePicker: DatePicker.build(),
  Combobox: Combobox.build().options(options),
  Select: Select.build().options(options),
};

describe('shared parts', () => {
  const padded = (size) => css().paddingTop(size);

  it("lose to a widget's own part", () => {
    const shared = { fieldBox: padded('1px').hover(padded('3px')) };
    const theme = themeOf({ parts: { entry: { control: padded('2px') } }, shared });
    const paddingOf = (field) => styleOf(under(theme, field.label('It')), 'control').paddingTop;
    expect([BOXED.Entry, BOXED.Select].map(paddingOf)).to.eql(['2px', '1px']);
  });

  it('come from the nearest theme alone, and from one that it extends', () => {
    const outer = themeOf({ shared: { button: padded('1px') } });
    const heir = themeOf({ extends: outer, shared: { button: css().paddingBottom('2px') } });
    const button = (name) => Button.build().label(name);
    under(outer, [button('a'), themed(themeOf(), [button('b'), themed(heir, button('c'))])]);
    const found = ['a', 'b', 'c'].map(
      (name) => getComputedStyle(byRole('button', name)).paddingBlock,
    );
    expect(found).to.eql(['1px 0px', '0px', '1px 2px']);
  });

  it("reach another author's control, which shows its state", async () => {
    const parts = defineParts('acmeCount', { ...kit.fieldStyles, box: kit.controlBox });
    class Count extends kit.Widget {
      static parts = parts;
      static props = { ...kit.fieldProps, value: 'number', defaultValue: 'number' };
      static events = ['change'];
      control = kit.formControl(this, parts, { empty: null, boxed: true });
      view() {
        const { control } = this;
        const box = html
          .button()
          .part(parts.box)
          .on('click', () => kit.act('one', () => control.change(1)));
        return control.view(control.main(box).add(control.value));
      }
    }
    const shared = {
      fieldBox: padded('1px'),
      fieldLabel: padded('2px'),
      focusRing: css().outlineWidth('7px'),
    };
    const root = under(themeOf({ shared }), Count.build().label('Count'));
    expect([styleOf(root, 'box').paddingTop, styleOf(root, 'label').paddingTop]).to.eql([
      '1px',
      '2px',
    ]);
    expect(stateOf(root)).to.equal('boxed empty');
    await press('Tab', 'Enter');
    expect([stateOf(root), styleOf(root, 'box').outlineWidth]).to.eql(['boxed', '7px']);
  });

  it('serve every tone with one rule', () => {
    const color = { success: 'green', info: 'red', neutral: 'blue' };
    const theme = themeOf({ tokens: { color }, shared: { chip: css().borderColor(tone.solid) } });
    const edgeOf = (name) =>
      styleOf(under(theme, Badge.build().tone(name).text('It')), 'root').borderTopColor;
    expect(['success', 'info', 'neutral'].map(edgeOf)).to.eql([GREEN, RED, 'rgb(0, 0, 255)']);
  });

  it('leave a role to follow the token that a page sets on a subtree', () => {
    const box = html.div().style(css().variable('--tansy-radius-medium', '11px'));
    const root = under(themeOf(), box.add(BOXED.Entry.label('It')));
    expect(styleOf(root, 'control').borderTopLeftRadius).to.equal('11px');
  });
});

describe("a field's state", () => {
  for (const [name, field] of Object.entries(BOXED)) {
    it(`floats the label of a ${name} clear of what is typed`, async () => {
      const root = under(materialTheme, [field.label('It'), html.button().add('Next')]);
      const floats = () => styleOf(root, 'label').fontSize === '12px';
      expect([stateOf(root), floats()]).to.eql(['boxed empty', false]);
      await press('Tab');
      await until(floats);
      if (name === 'Select') await press('ArrowDown', 'a', 'Enter');
      else await type(name === 'Combobox' ? 'a' : '1');
      expect(stateOf(root)).to.equal('boxed');
      if (name === 'Combobox') await press('ArrowDown', 'Enter');
      await click(byRole('button', 'Next'));
      expect(stateOf(root)).not.to.include('empty');
    });
  }

  it('leaves the fields of one size one height under their floating labels', () => {
    const { TextArea: _grows, ...lines } = BOXED;
    const heightsAt = (size) =>
      Object.values(lines).map(
        (field) =>
          partIn(under(materialTheme, field.label('It').size(size)), 'control').offsetHeight,
      );
    const found = ['small', 'medium', 'large'].map((size) => [...new Set(heightsAt(size))]);
    expect(found).to.eql([[48], [56], [64]]);
  });

  it('keeps the label up while text is composed, and lowers it once the text is gone', async () => {
    const root = under(materialTheme, [
      BOXED.Entry.label('It').defaultValue('a'),
      html.button().add('Next'),
    ]);
    await press('Tab', 'Backspace');
    expect(stateOf(root)).to.equal('boxed empty');
    await press('Tab');
    await until(() => styleOf(root, 'label').fontSize === '16px');
    await click(byLabel('It'));
    await compose('に');
    await until(() => styleOf(root, 'label').fontSize === '12px');
  });

  it('tells of what leads, and of no box where a label cannot float', () => {
    const fields = [BOXED.Entry, BOXED.Select, BOXED.Combobox].map((field) => field.leading('$'));
    const states = [...fields, MarkdownEditor.build(), PinEntry.build()].map((field) =>
      stateOf(under(themeOf(), field.label('It'))),
    );
    expect(states).to.eql([...fields.map(() => 'boxed empty leading'), '', '']);
  });
});

describe("a theme's border", () => {
  const green = css().borderColor('green');
  const borders = {
    plain: css().border('3px', 'solid', 'green'),
    none: css().border(0),
    'on hover and focus': css().border('none').hover(green).state(':focus-within', green),
  };
  const fields = [
    ...Object.values(BOXED).map((field) => [field, 'control']),
    [FileInput.build(), 'control'],
    [Calendar.build(), 'control'],
    [PinEntry.build(), 'cell'],
    [Checkbox.build(), 'input'],
  ];
  const isMarked = ({ borderBottomColor, borderBottomWidth }) =>
    borderBottomColor === RED && parseFloat(borderBottomWidth) > 0;

  for (const [name, border] of Object.entries(borders)) {
    it(`(${name}) leaves the mark of an error on every field, and on no other`, () => {
      const theme = themeOf({ shared: { fieldBox: border, toggle: border, surface: border } });
      for (const [field, part] of fields) {
        const [wrong, right] = [field.error('Wrong'), field].map((each) =>
          under(theme, each.label('It')),
        );
        const found = [wrong, right].map((root) => isMarked(styleOf(root, part)));
        expect(found, partIn(wrong, part).className).to.eql([true, false]);
        expect(stateOf(wrong)).to.include('invalid');
      }
    });

    it(`(${name}) leaves it in a widget's own part, hovered and focused`, async () => {
      const shared = { focusRing: css().outline('4px', 'solid', 'green') };
      const theme = themeOf({ shared, parts: { entry: { control: border } } });
      const style = styleOf(under(theme, BOXED.Entry.label('It').error('Wrong')), 'control');
      await hover(byLabel('It'));
      expect(isMarked(style)).to.equal(true);
      await click(byLabel('It'));
      expect([isMarked(style), style.outlineColor]).to.eql([true, RED]);
    });
  }

  it('may mark an error in its own way', () => {
    const fieldBox = borders.none.state('[data-invalid] > *', green);
    const root = under(themeOf({ shared: { fieldBox } }), BOXED.Entry.label('It').error('Wrong'));
    expect(styleOf(root, 'control').borderBottomColor).to.equal(GREEN);
  });
});
