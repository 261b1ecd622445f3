import {
  allByRole,
  byLabel,
  captureWarnings,
  click,
  collectGarbage,
  expect,
  press,
  stage,
} from '@tansy/tools/testing';
// oxlint-disable-next-line no-restricted-imports -- the widgets' samples have no public name
import { SAMPLES, widgets } from '../../../elements/src/testing/samples.fixture.js';
import { CONTROLS, frame, page, record } from './widgets.fixture.js';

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

  for (const widget of widgets.filter(({ shadow }) => !shadow)) {
    it(`<${widget.tag}> mends its markup when that is stripped, rewritten or copied`, async () => {
      const warnings = captureWarnings();
      const host = stage().appendChild(make(widget));
      await frame();
      const drawn = [...host.children];
      const shape = (of) => [...of.children].map(({ localName }) => localName);
      const [first, copy] = [shape(host), host.innerHTML];
      host.replaceChildren();
      await frame();
      expect(drawn.every((node, index) => node === host.children[index])).to.equal(true);
      host.innerHTML = copy.replaceAll(/<!--.*?-->/g, '');
      const lifeless = [...host.children];
      await frame();
      expect([shape(host), lifeless.some((node) => node.isConnected)]).to.eql([first, false]);
      const twin = Object.assign(make(widget), { innerHTML: copy });
      host.replaceWith(twin);
      await frame();
      expect([shape(twin), warnings]).to.eql([first, []]);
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

describe('every control as a custom element', () => {
  for (const { tag, props, prop = 'value', role, a: first, b: next, edit, submits } of CONTROLS) {
    const keys = Array.isArray(edit) ? edit : edit(false);
    const sent = submits?.[1] ?? [next].flat().map(String);
    async function open() {
      const $ = await page(`<form><label for="c">Field</label>
        <${tag} id="c" name="n" locale="en-US" hidden></${tag}><button type="button" id="after">After</button></form>`);
      const host = Object.assign($('#c'), props, { [prop]: first, hidden: false });
      const data = () => new FormData($('form')).getAll('n').map((entry) => entry.name ?? entry);
      await frame();
      return { $, host, data };
    }

    it(`${tag}, from ${JSON.stringify(first)}: keeps the focus and works after a morph`, async () => {
      const { $, host, data } = await open();
      host.focus();
      host.replaceChildren();
      await frame();
      host.innerHTML = host.innerHTML.replaceAll(/<!--.*?-->/g, '');
      await frame();
      await press(...(prop === 'checked' ? ['Space'] : keys));
      $('#after').focus();
      await frame();
      expect([host[prop], data()]).to.eql([next, sent]);
    });

    it(`${tag}, from ${JSON.stringify(first)}: labelled, edited after a move, submitted, and set in silence`, async () => {
      const { $, host, data } = await open();
      const events = record($('form'), 'input', 'change');
      const before = data();
      host.remove();
      await frame();
      $('label').after(host);
      await frame();
      expect(role ? allByRole(role, /^Field/, host)[0] : byLabel(/^Field/, host)).to.be.ok;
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
