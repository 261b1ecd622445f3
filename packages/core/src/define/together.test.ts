import { byRole, click, expect, press, stage, until, afterTest } from '@tansy/tools/testing';
import { define } from 'tansy-ui/core';
import { Checkbox, createForm, toast } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import { applyTheme, defineTheme } from 'tansy-ui/themes';
import { active, frame, options, page, record } from './widgets.fixture.js';

const LIST = `'${JSON.stringify(options)}'`;

describe('a widget as a custom element', () => {
  it('takes early properties, a second definition and a checked of false', async () => {
    const $ = await page(
      '<late-box checked></late-box><tansy-checkbox label="B" checked="false"></tansy-checkbox>',
    );
    Object.assign($('late-box'), { label: 'A', checked: false });
    define('late-box', Checkbox);
    define('late-box', Checkbox);
    expect(['A', 'B'].map((name) => byRole('checkbox', name).checked)).to.eql([false, false]);
  });

  it("reads a Slider's number or pair from its attribute, and a Pagination's page", async () => {
    const $ = await page(`<tansy-slider label="A" value="4"></tansy-slider>
      <tansy-slider label="B" value="[4,60]"></tansy-slider><tansy-pagination count="5"></tansy-pagination>`);
    expect([$('[label=A]').value, $('[label=B]').value]).to.eql([4, [4, 60]]);
    const pages = $('tansy-pagination');
    const events = record(pages, 'change');
    expect(pages.page).to.equal(1);
    await click(byRole('button', /3/));
    expect([pages.page, events]).to.eql([3, [['change', 3]]]);
  });

  it('takes the empty text that Vue writes for null as no choice', async () => {
    const $ = await page(
      ['select', 'combobox', 'radio-group', 'segmented-control']
        .map((tag) => `<tansy-${tag} label="A" required options=${LIST}></tansy-${tag}>`)
        .join(''),
    );
    for (const host of $('tansy-select').parentNode.children) {
      host.value = '';
      expect([host.localName, host.value, host.checkValidity()]).to.eql([
        host.localName,
        null,
        false,
      ]);
    }
  });

  it('takes its text as its label, shows it once, and follows it', async () => {
    const $ = await page(
      '<tansy-button>Save</tansy-button><tansy-button label="Save"></tansy-button>',
    );
    const host = $('tansy-button');
    const text = host.firstChild;
    expect(host.offsetWidth).to.equal(host.nextSibling.offsetWidth);
    text.data = 'Send';
    await frame();
    const button = byRole('button', 'Send');
    await click(button);
    host.textContent = 'Sent';
    await frame();
    expect([byRole('button', 'Sent') === button, active() === button]).to.eql([true, true]);
    host.href = '#top';
    await frame();
    expect(byRole('link', 'Sent').offsetWidth).to.equal(host.offsetWidth).and.be.above(0);
  });

  it("is themed inside someone else's shadow root", async () => {
    afterTest(
      applyTheme(
        defineTheme({
          name: 'odd',
          parts: { card: { root: css().order(7) }, button: { root: css().order(8) } },
        }),
      ),
    );
    const $ = await page(
      '<tansy-card><tansy-button label="Go"></tansy-button></tansy-card>',
      stage().attachShadow({ mode: 'open' }),
    );
    const roots = [$('tansy-card').shadowRoot.firstElementChild, $('button')];
    expect(roots.map((node) => getComputedStyle(node).order)).to.eql(['7', '8']);
  });
});

describe('<tansy-dialog>', () => {
  async function open() {
    const $ = await page(`<button id="open">Open</button><tansy-dialog heading="Edit">
      <form id="f" method="dialog"><tansy-select label="Tree" options=${LIST}></tansy-select>
      <tansy-button label="Save" type="submit" value="saved"></tansy-button></form></tansy-dialog>`);
    const host = $('tansy-dialog');
    $('#open').onclick = () => (host.open = true);
    await click($('#open'));
    const isOpen = () => [host.open, host.shadowRoot.querySelector('dialog').open];
    return { $, host, isOpen, events: record(host, 'close') };
  }

  it('focuses its first control, is answered by a form, and gives the focus back', async () => {
    const { $, isOpen, events } = await open();
    expect(active()).to.equal(byRole('combobox'));
    await click(byRole('button', 'Save'));
    expect([events, isOpen()]).to.eql([
      [['close', { reason: 'form', value: 'saved' }]],
      [false, false],
    ]);
    expect(active()).to.equal($('#open'));
  });

  it('stays open while a listener cancels close', async () => {
    const { host, isOpen } = await open();
    host.addEventListener('close', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(isOpen()).to.eql([true, true]);
    await press('Escape');
    expect(isOpen()).to.eql([false, false]);
  });

  it('hears nothing of a Select that closes inside it', async () => {
    const { isOpen, events } = await open();
    await press('ArrowDown', 'Escape', 'ArrowDown', 'Enter');
    expect([byRole('combobox').ariaExpanded, isOpen(), events]).to.eql(['false', [true, true], []]);
  });

  it('lets a toast over it be pressed', async () => {
    const { host, isOpen } = await open();
    let undone = false;
    toast('Deleted', { action: { label: 'Undo', run: () => (undone = true) } });
    const find = (root) =>
      [...root.querySelectorAll('button')].find((each) => each.textContent === 'Undo');
    await until(() => find(host.shadowRoot) ?? find(document));
    const undo = find(host.shadowRoot) ?? find(document);
    await until(
      () =>
        !undo
          .getRootNode()
          .getAnimations()
          .some(({ playState }) => playState === 'running'),
    );
    await click(undo);
    expect([undone, isOpen()]).to.eql([true, [true, true]]);
  });

  it('frees the page when it is removed while open', async () => {
    const { $, host } = await open();
    host.remove();
    await click($('#open'));
    expect([active() === $('#open'), getComputedStyle(document.documentElement).overflow]).to.eql([
      true,
      'visible',
    ]);
  });
});

describe('containers as custom elements', () => {
  for (const [tag, role, value] of [
    ['tabs', 'tab', 'birch'],
    ['accordion', 'button', ['birch']],
  ]) {
    it(`<tansy-${tag}> shows the slot of the chosen item`, async () => {
      const $ = await page(
        `<tansy-${tag} label="Trees" items=${LIST}><p slot="ash">A</p><p slot="birch">B</p></tansy-${tag}>`,
      );
      const host = $(`tansy-${tag}`);
      const events = record(host, 'change');
      expect($('[slot=birch]').checkVisibility()).to.equal(false);
      await click(byRole(role, 'Birch', host.shadowRoot));
      await until(() => $('[slot=birch]').checkVisibility());
      expect([host.value, events, $('[slot=ash]').checkVisibility()]).to.eql([
        value,
        [['change', value]],
        false,
      ]);
    });
  }

  it('<tansy-toolbar> is one tab stop, and <tansy-tooltip> describes a slotted button', async () => {
    const $ =
      await page(`<button>Before</button><tansy-toolbar label="Format"><tansy-button label="Bold"></tansy-button>
      <tansy-tooltip text="Slanted"><tansy-button label="Italic"></tansy-button></tansy-tooltip></tansy-toolbar><button>After</button>`);
    $('button').focus();
    await press('Tab', 'ArrowRight');
    expect(active()).to.equal(byRole('button', 'Italic'));
    await until(() => $('tansy-tooltip').shadowRoot.querySelector(':popover-open'));
    expect(active().ariaDescription).to.equal('Slanted');
    await press('ArrowLeft', 'Tab');
    expect(active().textContent).to.equal('After');
  });

  it('<tansy-field> names, describes and focuses a slotted control', async () => {
    const $ = await page(
      '<tansy-field label="Colour" hint="Any" error="Wrong"><input></tansy-field>',
    );
    await click($('tansy-field').shadowRoot.querySelector('label'));
    expect(active()).to.equal(byRole('textbox', 'Colour'));
    expect(active().ariaInvalid).to.equal('true');
    expect(active().ariaDescription).to.contain('Wrong').and.contain('Any');
  });

  it('<tansy-form> submits its model, once, for a native form inside it', async () => {
    const $ = await page('<div></div>');
    const host = Object.assign(document.createElement('tansy-form'), {
      model: createForm({ initial: { a: 1 } }),
    });
    host.innerHTML = '<form><tansy-button label="Send" type="submit"></tansy-button></form>';
    const events = record(host, 'submit');
    $('div').append(host);
    await click(byRole('button', 'Send'));
    await until(() => events.some(([, detail]) => detail));
    expect(events).to.eql([['submit', { a: 1 }]]);
  });

  it('<tansy-form> in markup takes its model later', async () => {
    const $ = await page(
      '<tansy-form><form><tansy-button type="submit">Send</tansy-button></form></tansy-form>',
    );
    const events = record($('tansy-form'), 'submit');
    $('tansy-form').model = createForm({ initial: { a: 1 } });
    await frame();
    await click(byRole('button', 'Send'));
    await until(() => events.some(([, detail]) => detail));
    expect(events).to.eql([['submit', { a: 1 }]]);
  });
});
