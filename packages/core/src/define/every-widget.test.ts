import {
  allByRole,
  captureWarnings,
  click,
  collectGarbage,
  expect,
  press,
  stage,
} from '@tansy/tools/testing';
import { SAMPLES } from '../../../elements/src/testing/samples.fixture.js';
import { frame, options, page, record } from './widgets.fixture.js';

const { widgets } = await (await fetch('/api/api.json')).json();

function make({ name, tag }) {
  // A custom element takes its children from the DOM, and an open dialog would cover the others.
  const { children: _, defaultOpen: __, ...props } = SAMPLES[name].props;
  return Object.assign(document.createElement(tag), props);
}

describe('every widget as a custom element', () => {
  for (const widget of widgets) {
    it(`<${widget.tag}> renders with its sample props, and again after a move`, async () => {
      const warnings = captureWarnings();
      const root = stage();
      const host = root.appendChild(make(widget));
      const inside = widget.shadow ? host.shadowRoot : host;
      await frame();
      const { element } = host;
      const drawn = inside.firstElementChild;
      expect(drawn).to.be.instanceOf(Element);
      host.remove();
      await frame();
      root.append(host);
      await frame();
      expect([host.element === element, inside.firstElementChild === drawn, warnings]).to.eql([
        true,
        true,
        [],
      ]);
    });
  }

  it('can be collected once it has left the page', async () => {
    const root = stage();
    const held = widgets.map((widget) => [widget.tag, new WeakRef(root.appendChild(make(widget)))]);
    await frame();
    root.replaceChildren();
    await frame();
    await frame();
    await collectGarbage();
    expect(held.filter(([, host]) => host.deref()).map(([tag]) => tag)).to.eql([]);
  });
});

const PAIR = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];
const [a, b] = ['a.txt', 'b.txt'].map((name) => new File([name], name));
// The tag, its props, the first value, the keys that edit it, the value then, and what that submits.
const CONTROLS = [
  ['calendar', {}, '2024-05-17', ['ArrowRight', 'Enter'], '2024-05-18'],
  ['checkbox', {}, false, [], true, ['on']],
  ['checkbox-group', { options }, ['birch'], ['Space'], ['ash', 'birch']],
  ['combobox', { options }, 'ash', ['ControlOrMeta+a', 'b', 'ArrowDown', 'Enter'], 'birch'],
  ['combobox', { options, multiple: true }, ['ash'], ['b', 'ArrowDown', 'Enter'], ['ash', 'birch']],
  ['date-picker', {}, '2024-05-17', ['End', 'Backspace', '5'], '2025-05-17'],
  ['entry', {}, 'one', ['End', 's'], 'ones'],
  ['file-input', { multiple: true }, [a, b], ['Tab', 'Enter'], [b], ['b.txt']],
  ['markdown-editor', {}, 'one', ['End', 's'], 'ones'],
  ['pin-entry', { length: 4 }, '1234', ['Home', '9'], '9234'],
  ['radio-group', { options }, 'ash', ['ArrowRight'], 'birch'],
  ['radio-group', { options: PAIR }, 1, ['ArrowRight'], 2],
  ['rating', {}, 2, ['ArrowRight'], 3],
  ['segmented-control', { options }, 'ash', ['ArrowRight'], 'birch'],
  ['select', { options }, 'ash', ['ArrowDown', 'ArrowDown', 'Enter'], 'birch'],
  ['slider', {}, 4, ['ArrowRight'], 5],
  ['slider', {}, [4, 60], ['ArrowRight'], [5, 60]],
  ['spin-entry', {}, 4, ['ArrowUp'], 5],
  ['switch', {}, false, [], true, ['on']],
  ['text-area', {}, 'one', ['End', 's'], 'ones'],
];
const ROLES = 'textbox combobox checkbox switch slider spinbutton group radiogroup'.split(' ');

describe('every control as a custom element', () => {
  it('is in the table', () => {
    const controls = widgets.filter(({ props }) => props.some(({ name }) => name === 'readonly'));
    expect([...new Set(CONTROLS.map(([tag]) => `tansy-${tag}`))]).to.have.members(
      controls.map(({ tag }) => tag),
    );
  });

  for (const [tag, props, first, keys, next, sent = [next].flat().map(String)] of CONTROLS) {
    const prop = typeof first === 'boolean' ? 'checked' : 'value';
    async function open() {
      const $ = await page(`<form><label for="c">Field</label>
        <tansy-${tag} id="c" name="n" locale="en-US" hidden></tansy-${tag}><button type="button" id="after">After</button></form>`);
      const host = Object.assign($('#c'), props, { [prop]: first, hidden: false });
      const data = () => new FormData($('form')).getAll('n').map((entry) => entry.name ?? entry);
      await frame();
      return { $, host, data };
    }

    it(`${tag}, from ${JSON.stringify(first)}: labelled, edited after a move, submitted, and set in silence`, async () => {
      const { $, host, data } = await open();
      const events = record($('form'), 'input', 'change');
      const before = data();
      host.remove();
      await frame();
      $('label').after(host);
      await frame();
      const named = ROLES.flatMap((role) => allByRole(role, /^Field/, host));
      expect(named.length || host.querySelector('[type=file]').labels[0].textContent).to.be.ok;
      // A checkbox takes a click on its label as an edit.
      await click($('label'));
      expect(host.contains(document.activeElement)).to.equal(true);
      await press(...keys);
      $('#after').focus();
      await frame();
      expect([host[prop], data()]).to.eql([next, sent]);
      host[prop] = first;
      expect([host[prop], data()]).to.eql([first, before]);
      await frame();
      expect(events).to.eql([
        ['input', next],
        ['change', next],
      ]);
    });
  }
});
