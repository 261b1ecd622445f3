import { captureWarnings, expect } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { html, unsafeHtml } from 'tansy-ui/html';
import { bench, kindsOf, perform } from './bench.js';
import { SAMPLES, widgets } from './samples.fixture.js';

const MARKUP = `"'></textarea></style><hostile-tag hostile onclick=hostile()>&lt;$&{0}`;
const SCRIPT = ' Java\tScript:hostile()';
const TEXTS = [
  MARKUP,
  SCRIPT,
  `" hostile="' hostile='\n\n[a](javascript:hostile()) <javascript:hostile()> ![b](#" hostile=")`,
  '0;--hostile:1;}*{--hostile:1}*{a:',
  '");--hostile:1;a:("\\',
  // The name of something that every object has.
  'constructor',
];

// Props with a grammar, which may refuse other text with an error that says what to give.
const GRAMMARS = /(^|\.)(hotkey|shortcut|locale)$/;
// Props that a user reads, word for word.
const READ = /\.(label|heading|subheading|text|hint|error|message|children|footer|group)$/;

/** The paths of the strings in a prop's items, such as `['items', '*', 'label']`. */
function pathsIn(value, path) {
  if (typeof value === 'string') return path.at(-1) === '*' ? [] : [path];
  if (path.at(-1) === 'icon') return [path];
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, [...path, '*']));
  if (value?.constructor !== Object) return [];
  return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

/** `value` with `text` at a path. Items after the first add their index, since some must differ. */
function put(value, [key, ...rest], text) {
  if (key === undefined) return text;
  if (key !== '*') return { ...value, [key]: put(value[key], rest, text) };
  return value?.map((item, index) =>
    item[rest[0]] === undefined ? item : put(item, rest, text + (index || '')),
  );
}

/** Every place in a sample's props that takes text. */
function placesOf(name, sample) {
  const accepts = (prop) =>
    widgets.find((each) => each.name === name)?.props.find((each) => each.name === prop)?.accepts;
  const paths = kindsOf(name, sample).flatMap(([prop, kind]) => {
    const types = accepts(prop) ?? [];
    if (/^(string|auto|content)$/.test(kind) || prop === 'icon' || types.includes('string')) {
      return [[prop]];
    }
    if (types.some((type) => /^readonly (string|Value|RowKey)\[]$/.test(type)))
      return [[prop, '[]']];
    return types.includes('Value') ? [[prop]] : [];
  });
  const inner = Object.entries(sample.props).flatMap(([prop, value]) => pathsIn(value, [prop]));
  return [...new Map([...paths, ...inner].map((path) => [path.join('.'), path]))];
}

const declares = (rule) =>
  rule.style?.getPropertyValue('--hostile') || [...(rule.cssRules ?? [])].some(declares);
const checkedRules = new WeakSet();

/** What has been made from hostile text, anywhere in the page. */
function escapes() {
  const found = [];
  for (const element of document.body.querySelectorAll('*')) {
    if (/hostile/.test(element.localName)) found.push('an element');
    if (declares(element)) found.push('a style');
    for (const { name, value } of element.attributes) {
      if (/^on|hostile/.test(name)) found.push('an attribute');
      const isUrl = /(href|src|action)$/.test(name) && URL.canParse(value, location);
      if (isUrl && new URL(value, location).origin !== location.origin) found.push('a script URL');
    }
  }
  for (const { cssRules } of [...document.adoptedStyleSheets, ...document.styleSheets]) {
    for (const rule of cssRules) {
      if (!checkedRules.has(rule) && declares(rule)) found.push('a style');
      checkedRules.add(rule);
    }
  }
  return found;
}

/** Tries each text in each place, and gives a line for each fault. */
async function faultsOf(name, sample, places = placesOf(name, sample)) {
  captureWarnings();
  const place = bench(name, sample);
  const faults = new Set();
  for (const [where, path] of places) {
    for (const text of TEXTS) {
      const fault = (what) => faults.add(`${where} = ${JSON.stringify(text)}: ${what}`);
      const given =
        path[1] === '[]' ? put(sample.props, [path[0]], [text]) : put(sample.props, path, text);
      let read = false;
      const look = async () => {
        await place.settled();
        escapes().forEach(fault);
        read ||= place
          .all('*')
          .some(({ textContent, ariaLabel }) => (textContent + ariaLabel).includes(MARKUP));
      };
      try {
        place.set(given);
        await look();
        // Popups and editors show their text only in use.
        for (const step of text === MARKUP || /(icon|href)$/.test(where)
          ? (sample.use ?? [])
          : []) {
          perform(step, place);
          await look();
        }
      } catch (error) {
        place.errors.push(error);
      }
      place.set();
      await place.settled();
      for (const error of place.errors.splice(0)) {
        const refused =
          (GRAMMARS.test(where) || sample.grammars?.includes(where)) &&
          error.message.startsWith(`${name}:`);
        if (!refused) fault(error);
      }
      if (text === MARKUP && READ.test(`.${where}`) && !read) fault('it is not shown');
    }
  }
  return [...faults];
}

describe('hostile text', function () {
  this.timeout(120_000);

  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`stays text in every prop of ${name}`, async () => {
      expect(placesOf(name, sample)).to.not.be.empty;
      const faults = await faultsOf(name, sample);
      expect(faults.length, faults.join('\n')).to.equal(0);
    });
  }

  it('is caught in an Element that trusts it', async () => {
    class Trusting extends Element {
      update() {}
      view() {
        const { markup } = this.props;
        const careless = (link) => {
          link.href = link.style.cssText = markup;
        };
        return html.div().add(unsafeHtml(markup), html.a().onMount(careless));
      }
    }
    const faults = await faultsOf('Trusting', { Class: Trusting, props: {} }, [
      ['markup', ['markup']],
    ]);
    expect([...new Set(faults.map((line) => line.split(': ').at(-1)))]).to.have.members([
      'an element',
      'an attribute',
      'a script URL',
      'a style',
    ]);
  });
});
