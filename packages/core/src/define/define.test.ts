import {
  byLabel,
  byRole,
  captureWarnings,
  click,
  expect,
  pageCss,
  press,
  show,
  stage,
  type,
} from '@tansy/tools/testing';
import { define, defineParts, Element } from 'tansy-ui/core';
import { Button, SpinEntry } from 'tansy-ui/elements';
import { css, customTag, html, px } from 'tansy-ui/html';
import { defineTheme, toCss } from 'tansy-ui/themes';

const log = [];
const committed = () => Promise.resolve();

class Tally extends Element {
  static props = {
    stepSize: { default: 1 },
    look: ['plain', 'bold'],
    loud: 'boolean',
    data: 'object',
  };
  static events = ['count'];
  count = 0;
  update = () => this.orders.emit('count', (this.count += this.props.stepSize));
  view() {
    const button = html.button().on('click', () => 'add');
    return button.onMount(() => (log.push('in'), () => log.push('out'))).add(this.count);
  }
}

class Panel extends Element {
  static props = { children: 'content', footNote: 'content' };
  static parts = defineParts('panel', { root: css().order(1) });
  view() {
    const { children, footNote } = this.props;
    return html
      .section()
      .part(Panel.parts.root)
      .add(children, footNote && html.footer().add(footNote));
  }
}

class Text extends Element {
  static props = { value: 'string' };
  static events = ['change'];
  update = (text) => this.orders.emit('change', text);
  view = () =>
    html
      .input()
      .aria('label', 'Text')
      .onInput((text) => text);
}

for (const [tag, Class] of Object.entries({ Tally, Panel, Text, SpinEntry, Button })) {
  define(`x-${tag.toLowerCase()}`, Class);
}

/** Parses markup into the page, and records the events that reach its container. */
function page(markup, root = stage()) {
  const events = [];
  root.innerHTML = markup;
  for (const name of ['input', 'change', 'count']) {
    root.addEventListener(name, (event) => events.push(`${name} ${event.detail}`));
  }
  const host = [...root.querySelectorAll('*')].find((node) => node.localName.startsWith('x-'));
  return { root, host, events };
}

describe('define', () => {
  beforeEach(() => (log.length = 0));

  it('makes props of attributes and properties, and DOM events that do not bubble', async () => {
    const { host, events } = page('<x-tally step-size="5" look="bold" loud data="[1]"></x-tally>');
    expect([host.stepSize, host.look, host.loud, host.data]).to.eql([5, 'bold', true, [1]]);
    const details = [];
    host.addEventListener('count', ({ detail }) => details.push(detail));
    await click(byRole('button'));
    host.stepSize = 10;
    await click(byRole('button'));
    host.removeAttribute('step-size');
    await click(byRole('button'));
    expect([details, events]).to.eql([[5, 15, 16], []]);
  });

  it('warns about a bad attribute, and uses the default', () => {
    const warnings = captureWarnings();
    const { host } = page('<x-tally step-size="abc" look="odd" data="{" loud="false"></x-tally>');
    expect([host.stepSize, host.look, host.data, host.loud]).to.eql([
      1,
      undefined,
      undefined,
      false,
    ]);
    expect(warnings).to.have.length(3);
    expect(warnings.join()).to.contain('step-size="abc"').and.contain('one of plain, bold');
  });

  it('takes properties from before it was defined, and can be called twice', () => {
    const { host } = page('<x-late step-size="2"></x-late>');
    host.stepSize = 7;
    define('x-late', Tally);
    define('x-late', Tally);
    expect([host.element.props.stepSize, Object.hasOwn(host, 'stepSize')]).to.eql([7, false]);
    expect(() => define('late', Tally)).to.throw('a hyphen');
  });

  it('keeps its state while it is detached, and lets go of the page meanwhile', async () => {
    const { host, root } = page('<x-tally></x-tally>');
    await click(byRole('button'));
    host.remove();
    await committed();
    root.append(host);
    await click(byRole('button'));
    expect([host.textContent, log]).to.eql(['2', ['in', 'out', 'in']]);
  });

  it("shows a container's children through slots, and never moves them", async () => {
    pageCss('x-panel::part(root) { z-index: 2 }');
    const { host } = page('<x-panel><p>Body</p></x-panel>');
    const section = host.shadowRoot.querySelector('section');
    expect([host.innerHTML, section.contains(host.firstChild.assignedSlot)]).to.eql([
      '<p>Body</p>',
      true,
    ]);
    expect([getComputedStyle(section).order, getComputedStyle(section).zIndex]).to.eql(['1', '2']);
    expect(section.querySelector('footer')).to.equal(null);
    host.insertAdjacentHTML('beforeend', '<i slot="foot-note">Note</i>');
    await new Promise(requestAnimationFrame);
    expect(host.lastChild.assignedSlot.parentNode.localName).to.equal('footer');
  });

  it("has its styles and a static theme's inside someone else's shadow root", () => {
    pageCss(
      toCss(defineTheme({ name: 'wide', parts: { button: { root: css().paddingTop(px(9)) } } })),
    );
    const { root } = page(
      '<x-button label="Go"></x-button>',
      stage().attachShadow({ mode: 'open' }),
    );
    const { paddingTop, display } = getComputedStyle(byRole('button', 'Go', root));
    expect([paddingTop, display]).to.eql(['9px', 'inline-flex']);
  });

  it('lets one click through, and works as a copy', async () => {
    const { host, root } = page('<x-button label="Go"></x-button>');
    root.replaceChildren(host.cloneNode(true));
    root.firstChild.addEventListener('click', (event) => log.push(event.constructor.name));
    await click(byRole('button', 'Go'));
    expect(log).to.eql(['PointerEvent']);
  });
});

describe('a control as a custom element', () => {
  const FORM =
    '<form><x-spinentry label="Amount" name="n" value="4" required></x-spinentry></form>';
  const dataOf = (host) => [...new FormData(host.form)].join();

  it('fires input and change once each, and none for a value from code', async () => {
    const { host, events } = page(`${FORM}<button>Next</button>`);
    host.addEventListener('change', () => log.push(`${host.value} ${dataOf(host)}`));
    host.focus();
    await press('ArrowUp', 'ControlOrMeta+a');
    await type('12');
    await press('Tab');
    host.value = 3;
    expect(events).to.eql(['input 5', 'change 5', 'input 12', 'change 12']);
    expect([log.slice(-2), dataOf(host)]).to.eql([['5 n,5', '12 n,12'], 'n,3']);
  });

  it('fires input for each key and change at the end, where each key changes the value', async () => {
    const { events } = page('<x-text></x-text>');
    await click(byLabel('Text'));
    await type('ab');
    await press('Enter', 'Tab');
    expect(events).to.eql(['input a', 'input ab', 'change ab']);
  });

  it('is validated and reset with its form, and takes text for a number', async () => {
    const { host } = page(FORM);
    host.value = '';
    expect([host.value, host.checkValidity(), host.form.checkValidity()]).to.eql([
      null,
      false,
      false,
    ]);
    host.value = '8';
    expect(host.value).to.equal(8);
    host.form.reset();
    expect(host.value).to.equal(4);
  });

  it('takes limits that fit only together', async () => {
    const { host } = page('<x-spinentry label="Amount" min="0" max="5"></x-spinentry>');
    Object.assign(host, { min: 10, max: 20 });
    await committed();
    expect(byRole('spinbutton').ariaValueMin).to.equal('10');
  });

  for (const markup of [
    '<label for="a"><b>Age</b></label><x-spinentry id="a"></x-spinentry>',
    '<label><b>Age</b> <x-spinentry></x-spinentry></label>',
  ]) {
    it(`is named and focused by a label: ${markup}`, async () => {
      const { root } = page(markup);
      await click(root.querySelector('b'));
      expect(document.activeElement).to.equal(byRole('spinbutton', 'Age'));
    });
  }
});

describe('customTag', () => {
  it("sets a foreign element's properties, and hears its events", async () => {
    let step = 2;
    const app = show(() =>
      customTag('x-tally')()
        .prop('stepSize', step)
        .on('count', ({ detail }) => detail),
    );
    await click(byRole('button'));
    step = 10;
    app.rerender();
    await click(byRole('button'));
    expect(app.messages).to.eql([2, 12]);
    expect(() => customTag('div')).to.throw('a hyphen');
  });
});
