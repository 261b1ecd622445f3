// The suites themselves: each has to catch a faulty widget, and say what is wrong with it.
import { afterTest, expect } from '@tansy/tools/testing';
import { atom, defineParts, effect, Element } from 'tansy-ui/core';
import * as kit from 'tansy-ui/elements/authoring';
import {
  controlContract,
  hostileTextSuite,
  leakSuite,
  monkeySuite,
  overlayContract,
} from 'tansy-ui/elements/testing';
import { css, html, ref } from 'tansy-ui/html';
import { failureOf, harness, testsOf } from './harness.fixture.js';
import { textControl } from './sample-parts.fixture.js';

const parts = defineParts('acmeFaulty', { ...kit.fieldStyles, popup: kit.popupSurface });

/** A sound text control, until `spoil` changes its input. */
const controlWith = (spoil = (input) => input, options = {}) =>
  class Word extends kit.Widget {
    static parts = parts;
    static props = { ...kit.fieldProps, value: 'string', defaultValue: 'string' };
    static events = ['change'];
    control = kit.formControl(this, parts, { empty: null, ...options });
    get value() {
      return this.control.value;
    }
    view() {
      const { control, props } = this;
      const input = control
        .main(html.input())
        .value(control.value ?? '')
        .disabled(!!props.disabled)
        .on('input', ({ target }) => kit.act('type', () => control.change(target.value)));
      return control.view(spoil(input, this));
    }
  };

const plain = (view, props = { label: 'string' }) =>
  class Plain extends Element {
    static props = props;
    update() {}
    view = () => view(this.props, this);
  };
const sample = { props: { label: 'Name' } };

describe('the contract of form controls', () => {
  const FAULTS = [
    [
      'a label that names nothing',
      'is named',
      controlWith(() => html.input()),
      'Word should have one textbox named "Field".\nFound: the names [""]',
    ],
    [
      'a wrong entry in the form',
      'works uncontrolled',
      controlWith(undefined, { entries: () => ['on'] }),
      'Word should submit its defaultValue.\nExpected: ["one"]\nFound: ["on"]',
    ],
    [
      'a control that stays in use',
      'its prop disables',
      controlWith((input) => input.disabled(false)),
      'Word should let Tab pass while it is disabled.\nExpected: <button> "After"\nFound: <input> ""',
    ],
    [
      'a change that no user made',
      'emits no change',
      controlWith((input, word) => input.onMount(() => word.orders.emit('change', 'x'))),
      'Word should emit no change for a value from code.\nExpected: []\nFound: ["x"]',
    ],
    [
      'a focus that does not show',
      'forced colours',
      controlWith((input) => input.style(css().outline('none'))),
      'Word should gain an outline with the focus.',
    ],
    [
      'what axe finds',
      'axe',
      controlWith((input) => [input, html.p().role('scrollbar')]),
      'Word should have no axe violation.\nFound: aria-required-attr',
    ],
    [
      "a view's error, before what follows from it",
      'is named',
      controlWith(() => JSON.parse('{')),
      'JSON',
    ],
  ];
  for (const [fault, title, Word, message] of FAULTS) {
    it(`catches ${fault}`, async () => {
      const failure = (Class) =>
        failureOf((given) => controlContract(given, Class, textControl), title);
      expect(await failure(Word)).to.include(message);
      if (title !== 'axe') expect(await failure(controlWith())).to.equal('It passed.');
    });
  }
});

describe('the contract of overlays', () => {
  class Deaf extends kit.Widget {
    static props = { to: 'string' };
    button = ref();
    open = false;
    view() {
      const close = kit.act('close', () => (this.open = false));
      const dismiss = (how) => how !== this.props.to && this.send(close);
      const popup = html
        .div()
        .part(parts.popup)
        .role('dialog')
        .onMount((box) => kit.openPopup(box, { anchor: this.button.current, dismiss }));
      const button = html
        .button()
        .ref(this.button)
        .on('click', () => kit.act('open', () => (this.open = true)));
      return [button.add('Open'), this.open && popup.add('Text')];
    }
  }
  for (const [to, keepsFocus, title, message] of [
    ['escape', true, 'Escape', 'Deaf should close on Escape.\nExpected: { dialog: "closed" }'],
    ['outside', true, 'press outside', 'Deaf should close on a click outside.'],
    [
      'nothing',
      false,
      'Escape',
      'Deaf should take the focus.\nFound: the focus on <button> "Open"',
    ],
  ]) {
    it(`says "${message.split('\n')[0]}"`, async () => {
      const spec = { role: 'dialog', keepsFocus, view: () => Deaf.build().to(to) };
      const failure = await failureOf((given) => overlayContract(given, Deaf, spec), title);
      expect(failure).to.include(message);
    });
  }
});

describe('the suite of hostile text', () => {
  for (const [fault, write] of [
    ['an element', (node, label) => (node.innerHTML = label.replace('onclick', 'x'))],
    ['a script URL', (node, label) => node.setAttribute('href', label)],
    ['a style', (node, label) => (node.style.cssText = `order: ${label}`)],
    ['it is not shown', () => {}],
  ]) {
    it(`names the prop and the text, and says "${fault}"`, async () => {
      const Plain = plain(({ label }) => html.a().onMount((node) => void write(node, label)));
      const failure = await failureOf((given) => hostileTextSuite(given, Plain, sample));
      expect(failure).to.match(new RegExp(`^label = ".*": ${fault}$`, 'm'));
    });
  }
});

describe('the monkey', () => {
  const button = html.button().type('button').add('Go');
  for (const [fault, view] of [
    [
      'Error: Broken',
      () =>
        button.on('keydown', () => {
          throw new Error('Broken');
        }),
    ],
    ['the focus is lost', () => button.on('keydown', ({ target }) => target.blur())],
    ['it shows "NaN"', ({ label }) => [button, html.p().add(String(label * 2))]],
  ]) {
    it(`says "${fault}", with the seed and the steps`, async () => {
      const failure = await failureOf((given) => monkeySuite(given, plain(view), sample));
      expect(failure).to.include(`Found: ${fault}`);
      expect(failure).to.match(/Repeat it with \{ seed: 1, steps: 50 \}\. The steps:\n\w+/);
    });
  }
});

describe('the suite of leaks', () => {
  const failure = (view, more) =>
    failureOf((given) => leakSuite(given, plain(view), { ...sample, ...more }));

  it('catches a widget that only stays subscribed to an atom', async () => {
    const outside = atom(0);
    const stops = [];
    afterTest(() => stops.forEach((each) => each.cancel()));
    // Started from a microtask, the effect has no owner to end it.
    const view = (props) =>
      queueMicrotask(() => stops.push(effect(() => void [outside.get(), props])));
    expect(await failure(view)).to.include(
      'Plain should leave nothing behind.\nFound: 200 more widgets',
    );
  });

  it('catches a leak on every count', async () => {
    const stop = new AbortController();
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets.push(sheet);
    afterTest(() => stop.abort());
    const view = (props) =>
      html.p().onMount((node) => {
        const timer = setInterval(() => props, 60_000);
        const observer = new ResizeObserver(() => node);
        observer.observe(document.body);
        sheet.insertRule('.leaky {}');
        stop.signal.addEventListener('abort', () => (clearInterval(timer), observer.disconnect()));
      });
    expect((await failure(view)).match(/(?<=more )\w+/g).join(' ')).to.equal(
      'nodes listeners observers timers widgets rules',
    );
  });

  it('names a step that has no target', async () => {
    expect(await failure(() => html.p(), { use: [['click', 'button']] })).to.include(
      'Plain should have a target for the step ["click", "button"].',
    );
  });
});

describe('a harness, a spec and a sample', () => {
  const Word = controlWith();

  it('may lack what is optional, and the skipped tests say what', () => {
    const tests = testsOf((given) => leakSuite(given, Word, sample), { collectGarbage: undefined });
    expect([...tests]).to.eql([
      ['leaves nothing behind (the harness has no collectGarbage)', 'skipped'],
    ]);
  });

  it('are refused at once for what is missing or wrong', () => {
    expect(() => controlContract({ ...harness, press: undefined }, Word, textControl)).to.throw(
      'Word: the harness lacks press.',
    );
    expect(() => controlContract(harness, Word, { a: 1, b: 2 })).to.throw(
      'Word: the spec lacks edit, shown.',
    );
    expect(() => leakSuite(harness, Word.build(), sample)).to.throw('Give the class itself');
    expect(() => leakSuite(harness, class Bare extends Element {}, sample)).to.throw(
      'Bare has no static props.',
    );
    expect(() => leakSuite(harness, Word, {})).to.throw('Word: the sample lacks props.');
    expect(() => leakSuite(harness, Word, { ...sample, use: [['clik', 'a']] })).to.throw(
      'Word: ["clik","a"] is no step.',
    );
    expect(() => monkeySuite(harness, Word, sample, { steps: 0 })).to.throw('0 steps');
  });
});
