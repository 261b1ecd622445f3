import { byRole, captureWarnings, click, expect, press, stage, type } from '@tansy/tools/testing';
import { define, Element, hydrateTags } from 'tansy-ui/core';
import { Card, Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { renderTags } from 'tansy-ui/server';
// oxlint-disable-next-line no-restricted-imports -- the widgets' samples have no public name
import { SAMPLES, widgets } from '../../../elements/src/testing/samples.fixture.js';
// oxlint-disable-next-line no-restricted-imports -- nor have their parts
import { icon } from '../../../elements/src/testing/sample-parts.fixture.js';
import { served } from './served.js';
import { active, frame, options, record } from './widgets.fixture.js';

const list = `'${JSON.stringify(options)}'`;
const PAGE = `<form>
  <tansy-entry label="Name" name="name"> <!--[--> </tansy-entry>
  <label for="guests">Guests</label><tansy-spin-entry id="guests" value="2"></tansy-spin-entry>
  <label>Tree <tansy-select options=${list} value="ash"></tansy-select></label>
  <p>Agree: <tansy-checkbox name="agree">I do</tansy-checkbox> <tansy-entry aria-label="Why"></tansy-entry></p>
  <tansy-card heading="Trip">
    <tansy-tabs label="Legs" items=${list}><p slot="ash">Monday</p><p slot="birch">Friday</p></tansy-tabs>
    <tansy-button slot="footer">Save &amp; go</tansy-button>
  </tansy-card>
  <div lang="de"><tansy-spin-entry label="Preis" value="1.5" step="0.5"></tansy-spin-entry></div>
</form>`;

/** Parses as a browser parses a page, with declarative shadow roots, before the tags are upgraded. */
function load(markup) {
  const root = stage();
  root.append(...Document.parseHTMLUnsafe(`<body>${renderTags(markup)}`).body.childNodes);
  return root;
}

const everything = (root) =>
  [...root.querySelectorAll(':not([data-tansy-tags])')].flatMap((node) => [
    node,
    ...(node.shadowRoot ? everything(node.shadowRoot) : []),
  ]);
const isData = (value) =>
  Object(value) !== value ||
  ([Object, Array].includes(value.constructor) && Object.values(value).every(isData));
const boxOf = (node) => JSON.stringify(node.getBoundingClientRect());

async function start(...given) {
  hydrateTags(...given);
  await frame();
}

describe('tags that a server has filled in', () => {
  beforeEach(() => (served.open = undefined));

  it('start on the same nodes, in the same places, with no warning', async () => {
    const warnings = captureWarnings();
    const root = load(PAGE);
    await frame();
    const nodes = everything(root);
    const boxes = nodes.map(boxOf);
    expect(root.querySelector('tansy-card').element).to.equal(undefined);
    await start();
    expect(nodes.filter((node) => !node.isConnected)).to.eql([]);
    expect(nodes.map(boxOf)).to.eql(boxes);
    expect(nodes.filter((node) => node.localName.includes('-') && !node.element)).to.eql([]);
    expect(root.querySelector('[data-tansy-tag], style')).to.equal(null);
    expect(byRole('spinbutton', 'Preis').value).to.equal('1,5');
    expect(warnings).to.eql([]);
  });

  for (const { name, tag } of widgets) {
    it(`include <${tag}>, which starts in place`, async () => {
      const warnings = captureWarnings();
      const { children, defaultOpen: _, ...props } = SAMPLES[name].props;
      const sent = document.createElement('template').content.ownerDocument.createElement(tag);
      const rest = {};
      for (const [prop, value] of Object.entries(props)) {
        const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
        // An icon's attribute is an address.
        if (isData(value) && value !== icon) sent.setAttribute(prop.replace(/[A-Z]/g, '-$&'), text);
        else rest[prop] = value;
      }
      if (children) sent.append('Text');
      const host = load(sent.outerHTML).querySelector(tag);
      Object.assign(host, rest);
      await frame();
      const nodes = everything(host.parentNode);
      const box = boxOf(host);
      expect(host.hasAttribute('data-tansy-tag')).to.equal(true);
      await start();
      expect([!!host.element, warnings]).to.eql([true, []]);
      // What only a property gives may change the markup.
      if (Object.keys(rest).length) return;
      expect([nodes.filter((node) => !node.isConnected), boxOf(host)]).to.eql([[], box]);
    });
  }

  it("give a button its host's form before they start", async () => {
    const warnings = captureWarnings();
    const root = load('<form id="far"></form><tansy-button label="Go" form="far"></tansy-button>');
    expect(root.querySelector('button').form).to.equal(root.querySelector('form'));
    await start();
    expect([byRole('button', 'Go').form.id, warnings]).to.eql(['far', []]);
  });

  it('keep typing, a tick and the focus, and tell listeners that came late', async () => {
    const root = load(PAGE);
    const [entry, box] = root.querySelectorAll('tansy-entry[name], tansy-checkbox');
    await click(entry.querySelector('input'));
    await type('Ada');
    const input = box.shadowRoot.querySelector('input');
    input.focus();
    await press('Space');
    const events = record(root, 'change');
    await start();
    expect(events).to.eql([
      ['change', 'Ada'],
      ['change', true],
    ]);
    expect(active()).to.equal(input);
    expect(Object.fromEntries(new FormData(root.querySelector('form')))).to.eql({
      name: 'Ada',
      agree: 'on',
    });
  });

  it("leave a framework only its own text, and follow that text's changes", async () => {
    const host = load('<tansy-button>Save</tansy-button>').querySelector('tansy-button');
    await frame();
    expect([...host.childNodes].map((node) => node.data)).to.eql(['Save']);
    const button = host.shadowRoot.querySelector('button');
    await start();
    host.textContent = 'Send';
    await frame();
    expect(byRole('button', 'Send')).to.equal(button);
    expect(host.offsetWidth).to.equal(button.offsetWidth);
  });

  it('start when they come by innerHTML', async () => {
    const warnings = captureWarnings();
    const root = stage();
    root.innerHTML = renderTags(PAGE);
    const inputs = [...root.querySelectorAll('input')];
    await start();
    expect(inputs.filter((node) => !node.isConnected)).to.eql([]);
    const late = stage();
    late.innerHTML = renderTags('<tansy-button>Late</tansy-button>');
    await frame();
    expect(byRole('button', 'Late').parentNode).to.equal(late.querySelector('tansy-button'));
    expect(document.querySelector('tansy-card > template, tansy-button > template')).to.equal(null);
    expect(
      root.querySelector('tansy-tabs').shadowRoot.querySelectorAll('[role=tab]'),
    ).to.have.length(2);
    expect(warnings).to.eql([]);
  });

  it('start on the same nodes when they are defined last', async () => {
    const warnings = captureWarnings();
    const filled = renderTags(
      '<tansy-card heading="A"><tansy-entry label="B"></tansy-entry></tansy-card>',
    );
    const root = load(filled.replace(/(<\/?)tansy-/g, '$1late-'));
    const nodes = everything(root);
    await click(root.querySelector('input'));
    await type('Ada');
    await start();
    define('late-card', Card);
    define('late-entry', Entry);
    await frame();
    expect(nodes.filter((node) => !node.isConnected)).to.eql([]);
    expect([root.querySelector('late-entry').value, warnings]).to.eql(['Ada', []]);
    expect(active()).to.equal(byRole('textbox', 'B'));
  });

  it('take a list that only the browser has, with no warning', async () => {
    const warnings = captureWarnings();
    const root = load('<tansy-radio-group label="Tree"></tansy-radio-group>');
    root.querySelector('tansy-radio-group').options = options;
    await start();
    expect(byRole('radio', 'Birch').checked).to.equal(false);
    expect(warnings).to.eql([]);
  });

  it('wait in a part of the page that hydrates later', async () => {
    const root = load('<div data-late><tansy-entry label="A"></tansy-entry></div>');
    await start({ waitIn: '[data-late]' });
    expect(root.querySelector('tansy-entry').element).to.equal(undefined);
    root.querySelector('div').removeAttribute('data-late');
    await frame();
    expect(root.querySelector('tansy-entry').element.props.label).to.equal('A');
    expect(() => hydrateTags({ waitIn: '[' })).to.throw('is no selector');
  });

  it('are drawn afresh if their version is unknown', async () => {
    const root = stage();
    root.innerHTML = renderTags('<tansy-entry label="A"></tansy-entry>').replace('="1 ', '="99 ');
    const old = root.querySelector('input');
    await start();
    expect([old.isConnected, root.querySelectorAll('input').length]).to.eql([false, 1]);
  });
});

describe('renderTags', () => {
  const TAG = '<tansy-badge text="x"></tansy-badge>';

  it('only adds to the text, and adds nothing the second time', () => {
    const inert = `<!-- ${TAG} --><script>"${TAG}"</script><textarea>${TAG}</textarea>\r\n<template>${TAG}</template><svg>${TAG}</svg><a title='${TAG}&amp'>😀</a>`;
    expect(renderTags(inert)).to.equal(inert);
    const page = `\uFEFF<!doctype html><HEAD><title>a</title></HEAD>${inert}<TANSY-BADGE text=a&lt;b><!--[--></TANSY-BADGE ><b>`;
    const filled = renderTags(page, { nonce: 'abc' });
    const bare = filled
      .replace(/<style data-tansy-tags nonce="abc">[^<]+<\/style>(?=<\/HEAD>)/, '')
      .replace(/ data-tansy-tag="[^"]+"/, '')
      .replace(/<template data-tansy-tags>.*a&lt;b.*(?=<\/TANSY)/, '');
    expect(bare).to.equal(page);
    expect(renderTags(filled)).to.equal(filled);
  });

  it("keeps an attribute's text as text", () => {
    const text = '</template></style><img src=x>"';
    const label = text.replace('"', '&quot;');
    const root = load(
      `<tansy-card heading="${label}"></tansy-card><tansy-entry label="${label}"></tansy-entry>`,
    );
    expect(everything(root).filter((node) => node.localName === 'img')).to.eql([]);
    expect(root.querySelector('label').textContent).to.equal(text);
    expect(root.querySelector('tansy-card').shadowRoot.textContent).to.contain(text);
  });

  it('reports a tag that fails, and fills in the rest', () => {
    class Broken extends Element {
      view() {
        return html.p().add(this.missing.text);
      }
    }
    define('my-broken', Broken);
    const warnings = captureWarnings();
    const names = [];
    const failing = '<my-broken></my-broken><div><tansy-badge text="open" /></div>';
    const filled = renderTags(
      `${failing}<tansy-spin-entry label="A" min="abc"></tansy-spin-entry>`,
      {
        onError: (_, name) => names.push(name),
      },
    );
    expect(names).to.eql(['<my-broken>', '<tansy-badge>']);
    expect(filled).to.contain(failing).and.contain('role="spinbutton"');
    expect(warnings.splice(0).join()).to.contain('ignores min="abc"');
    expect(() => renderTags(null)).to.throw('renderTags: null is no HTML');
    expect(() => renderTags('', { nonce: '"' })).to.throw('renderTags: nonce');
  });
});
