import { axeViolations, expect, press, show } from '@tansy/tools/testing';
import { css } from 'tansy-ui/html';
import { brutalistTheme, defineTheme, materialTheme, shadcnTheme, themed } from 'tansy-ui/themes';
import { SUBJECTS } from './samples.fixture.js';
import { perform } from './steps.js';
import { buildWith } from './subject.js';
import { frame } from './trial.js';

const BOXED = 'Combobox DatePicker Entry MarkdownEditor Select SpinEntry TextArea';
const FIELDS = `${BOXED} Calendar Checkbox CheckboxGroup Field FileInput PinEntry RadioGroup Rating SegmentedControl Slider Switch`;

/** The widgets whose samples have to show a part of each family. */
const MEMBERS = {
  field: FIELDS,
  fieldLabel: `${FIELDS} Fieldset`,
  fieldHint: `${FIELDS} Fieldset`,
  fieldError: `${FIELDS} Fieldset`,
  fieldBox: `${BOXED} FileInput PinEntry`,
  fieldInput: BOXED,
  toggle: 'Checkbox CheckboxGroup DataTable RadioGroup Switch',
  button: 'Button Menu Pagination',
  iconButton: 'Calendar Combobox DatePicker Dialog Drawer FileInput MarkdownEditor SpinEntry Tag',
  chip: 'Badge Tag',
  surface:
    'Accordion Calendar Callout Card CommandPalette DataTable Dialog Drawer Toolbar VirtualList',
  heading: 'Callout Card Dialog Drawer HeaderBar Markdown',
  popup: 'Combobox DatePicker Menu Popover Select',
  option: 'Combobox CommandPalette Menu Select Tree',
};
const all = (selector) => [...document.querySelectorAll(selector)];
const shown = SUBJECTS.filter(({ Widget }) => Widget);

describe("a theme's shared parts", () => {
  // A colour that is not inherited, and that no widget sets.
  const names = Object.keys(MEMBERS);
  const inkOf = (family) => `rgb(1, 2, ${names.indexOf(family)})`;
  const shared = Object.fromEntries(names.map((name) => [name, css().floodColor(inkOf(name))]));
  const theme = defineTheme({ name: 'marked', shared });

  for (const { name, Widget, props, use = [] } of shown) {
    const families = names.filter((family) => MEMBERS[family].split(' ').includes(name));
    if (!families.length) continue;
    it(`reach a ${name}`, async () => {
      const notes = families.includes('fieldHint') ? { hint: 'Help', error: 'Wrong' } : {};
      const widget = buildWith(Widget, { ...props, ...notes });
      show(() => themed(theme, widget));
      const inks = new Set();
      for (const step of ['Shift', ...use]) {
        perform(step, { all });
        await frame();
        for (const each of all('body *')) inks.add(getComputedStyle(each).floodColor);
      }
      expect(families.filter((family) => !inks.has(inkOf(family)))).to.eql([]);
    });
  }
});

describe("a theme's focus ring", () => {
  const tokens = { borderWidth: { focus: '5px' } };
  const theme = defineTheme({
    name: 'ring',
    tokens,
    shared: { focusRing: css().outlineWidth('7px') },
  });

  it('takes the place of each ring that Tab brings up', async () => {
    const inline = shown.filter(({ props }) => !props.defaultOpen);
    const widgets = inline.map(({ Widget, props }) => buildWith(Widget, props));
    show(() => themed(theme, widgets));
    const rings = { '5px': new Set(), '7px': new Set() };
    const seen = new Set();
    for (await press('Tab'); !seen.has(document.activeElement); await press('Tab')) {
      seen.add(document.activeElement);
      for (const each of all(':focus-within, :focus ~ *')) {
        const { outlineStyle, outlineWidth } = getComputedStyle(each);
        if (outlineStyle !== 'none') rings[outlineWidth]?.add(each.classList[0]);
      }
    }
    expect([...rings['5px']]).to.eql([]);
    // `test:widget` shows one widget alone, which may have no ring.
    if (shown.length > 20) expect(rings['7px'].size).to.be.above(20);
  }).timeout(60_000);
});

describe('the built-in themes that restyle shared parts', () => {
  // The contract for overlays checks those that cover the page.
  const inline = shown.filter(({ props }) => !props.defaultOpen);
  const wrong = inline
    .filter(({ name }) => MEMBERS.fieldError.split(' ').includes(name))
    .map(({ Widget, props }) => ({ Widget, props: { ...props, hint: 'Help', error: 'Wrong' } }));
  for (const theme of [materialTheme, shadcnTheme, brutalistTheme]) {
    for (const scheme of ['light', 'dark']) {
      it(`give axe nothing to find in any widget: ${theme.name}, ${scheme}`, async () => {
        const views = [...inline, ...wrong].map(({ Widget, props }) =>
          themed(theme, buildWith(Widget, props), { scheme }).style(css().padding('8px')),
        );
        expect(await axeViolations(show(() => views).container)).to.eql([]);
      }).timeout(60_000);
    }
  }
});
