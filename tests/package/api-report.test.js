import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { compare, promisesOf } from '../../tools/api/report.js';
import { update } from '../../tools/api/update.js';
import { root, temporaryFolder, writeFiles } from '../support/commands.js';

const api = JSON.parse(readFileSync(join(root, 'api/api.json'), 'utf8'));
const named = (list, name) => list.find((each) => each.name === name);
const drop = (list, name) => list.splice(list.indexOf(named(list, name)), 1);

/** A copy of the API after `change`, which gets its most used corners. */
function changed(change) {
  const copy = structuredClone(api);
  const [button, spin, card] = ['Button', 'SpinEntry', 'Card'].map((name) =>
    named(copy.widgets, name),
  );
  const [core, elements] = ['core', 'elements'].map(
    (name) => named(copy.entries, `tansy-ui/${name}`).exports,
  );
  change({ ...copy, button, spin, card, core, elements, size: named(button.props, 'size') });
  return copy;
}
const faultsOf = (change) => compare(promisesOf(api), promisesOf(changed(change))).faults;

describe('the API as read from the sources', () => {
  it('has types, defaults, attributes, classes, slots and comments', () => {
    const button = named(api.widgets, 'Button');
    const { type, accepts, default: fallback } = named(button.props, 'size');
    assert.deepEqual(
      [type, accepts, fallback],
      ['Size', ["'large'", "'medium'", "'small'"], 'medium'],
    );
    assert.equal(named(button.props, 'label').required, true);
    assert.equal(named(button.props, 'labelHidden').attribute, 'label-hidden');
    assert.equal(named(button.parts, 'root').class, 'tansy-button__root');
    assert.ok(named(named(api.widgets, 'Dialog').slots, 'footer').doc);
    assert.equal(named(api.tokens, 'textMuted').property, '--tansy-color-text-muted');
  });

  it('has a comment for every widget, prop, event and part', () => {
    const bare = api.widgets.flatMap((widget) =>
      [widget, ...widget.props, ...widget.events, ...widget.parts]
        .filter(({ doc }) => !doc)
        .map(({ name }) => `${widget.name} ${name}`),
    );
    assert.deepEqual(bare, []);
  });
});

describe('the API report', () => {
  for (const [message, change] of [
    ['tansy-ui/core atom is gone.', ({ core }) => drop(core, 'atom')],
    [
      'tansy-ui/core Element.props is gone.',
      ({ core }) => drop(named(core, 'Element').members, 'props'),
    ],
    [
      'tansy-ui/core atom no longer has function atom<',
      ({ core }) => (named(core, 'atom').signature = 'function atom(): void'),
    ],
    [
      "Size no longer accepts 'large'.",
      ({ elements }) => (named(elements, 'Size').signature = "type Size = 'small' | 'medium'"),
    ],
    [
      'TabItem now also requires icon.',
      ({ elements }) => delete named(named(elements, 'TabItem').members, 'icon').optional,
    ],
    ['path tansy-ui/html is gone.', ({ paths }) => paths.shift()],
    ['Button prop href is gone.', ({ button }) => drop(button.props, 'href')],
    ["Button prop size no longer accepts 'small'.", ({ size }) => size.accepts.pop()],
    [
      'Button prop size default was "medium", and is now "small".',
      ({ size }) => (size.default = 'small'),
    ],
    ['Button now also requires size.', ({ size }) => (size.required = true)],
    ['Button event click is gone.', ({ button }) => drop(button.events, 'click')],
    [
      'SpinEntry event change now also gives string.',
      ({ spin }) => named(spin.events, 'change').accepts.push('string'),
    ],
    ['Button parts no longer has tansy-button__icon.', ({ button }) => drop(button.parts, 'icon')],
    ['Card slots no longer has footer.', ({ card }) => drop(card.slots, 'footer')],
    ['token color.canvas is gone.', ({ tokens }) => drop(tokens, 'canvas')],
  ]) {
    it(`says: ${message}`, () => {
      const faults = faultsOf(change);
      assert.ok(faults.length === 1 && faults[0].includes(message), faults.join('\n'));
    });
  }

  it('lets the API grow', () => {
    const faults = faultsOf(({ button, spin, size, elements }) => {
      button.props.push({ name: 'round', accepts: ['false', 'true'] });
      size.accepts = ['string'];
      named(spin.events, 'change').accepts = ['number'];
      named(elements, 'Size').signature += " | 'huge'";
      const colors = named(named(elements, 'token').members, 'color');
      colors.type = colors.type.replace('{', '{ readonly glow: string;');
    });
    assert.deepEqual(faults, []);
  });
});

describe('generating', () => {
  function generated() {
    const folder = temporaryFolder();
    assert.match(update(folder, api)[0], /report\.json is missing/);
    assert.deepEqual(update(folder, api, { accept: true }), []);
    return [folder, () => readFileSync(join(folder, 'api/report.json'), 'utf8')];
  }

  it('finds stale and stray files, and mends them only when asked', () => {
    const [folder, report] = generated();
    const stray = 'packages/elements/src/define/old.ts';
    const grown = changed(({ button }) => button.props.push({ name: 'round', accepts: [] }));
    assert.deepEqual(update(folder, api, { check: true }), []);
    writeFiles(folder, { [stray]: 'export {};' });
    assert.match(
      update(folder, grown, { check: true })[0],
      /npm run generate[^]*api\.json[^]*report\.json[^]*old\.ts/,
    );
    assert.doesNotMatch(report(), /Button prop round/);
    assert.deepEqual(update(folder, grown), []);
    assert.match(report(), /Button prop round/);
    assert.equal(existsSync(join(folder, stray)), false);
  });

  it('keeps a broken promise in the report until the loss is accepted', () => {
    const [folder, report] = generated();
    const shrunk = changed(({ button }) => drop(button.props, 'href'));
    for (const options of [{}, {}, { check: true }])
      assert.match(update(folder, shrunk, options).join(), /Button prop href is gone[^]*--accept/);
    assert.match(report(), /Button prop href/);
    assert.deepEqual(update(folder, shrunk, { accept: true }), []);
    assert.doesNotMatch(report(), /Button prop href/);
  });
});
