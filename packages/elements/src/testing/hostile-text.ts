import { bench, ownSheets } from './bench.js';
import type { Harness } from './harness.js';
import { perform } from './steps.js';
import {
  type AnyValues,
  type Subject,
  subjectOf,
  type WidgetClass,
  type WidgetSample,
} from './subject.js';
import { suite } from './suite.js';
import type { Trial } from './trial.js';

/** The way to a text in the props. `*` stands for each item, and a last `[]` for a list of texts. */
type Path = readonly string[];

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
function pathsIn(value: unknown, path: Path): Path[] {
  if (typeof value === 'string') return path.at(-1) === '*' ? [] : [path];
  if (path.at(-1) === 'icon') return [path];
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, [...path, '*']));
  if (value?.constructor !== Object) return [];
  return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

/** `value` with `text` at a path. Items after the first add their index, since some must differ. */
function put(value: unknown, [key, ...rest]: Path, text: string): unknown {
  if (key === undefined) return text;
  if (key === '[]') return [text];
  if (key !== '*')
    return { ...(value as AnyValues), [key]: put((value as AnyValues)[key], rest, text) };
  return (value as AnyValues[] | undefined)?.map((item, index) =>
    item[rest[0]!] === undefined ? item : put(item, rest, text + (index || '')),
  );
}

/** Every place in a subject's props that takes text, once. */
function placesOf({ kinds, props }: Subject, more: readonly Path[]): [where: string, Path][] {
  const paths = kinds.flatMap(([prop, kind]): Path[] => {
    if (kind === 'string' || kind === 'auto' || kind === 'content' || prop === 'icon')
      return [[prop]];
    const given = props[prop];
    return Array.isArray(given) && typeof given[0] === 'string' ? [[prop, '[]']] : [];
  });
  const inner = Object.entries(props).flatMap(([prop, value]) => pathsIn(value, [prop]));
  return [...new Map([...paths, ...more, ...inner].map((path) => [path.join('.'), path]))];
}

const declares = (rule: object): boolean => {
  const { style, cssRules = [] } = rule as Partial<CSSStyleRule>;
  return Boolean(style?.getPropertyValue('--hostile')) || [...cssRules].some(declares);
};
const checkedRules = new WeakSet<CSSRule>();

/** What has been made from hostile text, anywhere in the page. */
function escapes(): string[] {
  const found = [];
  for (const element of document.body.querySelectorAll('*')) {
    if (/hostile/.test(element.localName)) found.push('an element');
    if (declares(element)) found.push('a style');
    for (const { name, value } of element.attributes) {
      if (/^on|hostile/.test(name)) found.push('an attribute');
      const isUrl =
        /(href|src|action)$/.test(name) &&
        /hostile/.test(value) &&
        URL.canParse(value, location.href);
      if (isUrl && new URL(value, location.href).origin !== location.origin)
        found.push('a script URL');
    }
  }
  for (const { cssRules } of ownSheets()) {
    for (const rule of cssRules) {
      if (!checkedRules.has(rule) && declares(rule)) found.push('a style');
      checkedRules.add(rule);
    }
  }
  return found;
}

/** Tries each text in each place, and gives a line for each fault. */
async function faultsOf(
  trial: Trial,
  subject: Subject,
  places: [string, Path][],
): Promise<string[]> {
  const place = bench(trial, subject);
  const faults = new Set<string>();
  for (const [where, path] of places) {
    for (const text of TEXTS) {
      const fault = (what: string): unknown =>
        faults.add(`${where} = ${JSON.stringify(text)}: ${what}`);
      const given = put(subject.props, path, text) as AnyValues;
      let read = false;
      const look = async (): Promise<void> => {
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
          ? (subject.use ?? [])
          : []) {
          perform(step, place);
          await look();
        }
      } catch (error) {
        trial.errors.push(error);
      }
      place.set();
      await place.settled();
      for (const error of trial.errors.splice(0)) {
        const refused =
          (GRAMMARS.test(where) || subject.grammars?.includes(where)) &&
          error instanceof Error &&
          error.message.startsWith(`${subject.name}:`);
        if (!refused) fault(String(error));
      }
      if (text === MARKUP && READ.test(`.${where}`) && !read) fault('it is not shown');
    }
  }
  return [...faults];
}

/** Tries a subject's own places for text, and `more`. */
export function checkHostileText(
  harness: Harness,
  subject: Subject,
  more: readonly Path[] = [],
): void {
  suite(harness, subject.name, 'hostile text', (test) => {
    test('stays text in every prop', async (trial) => {
      const places = placesOf(subject, more);
      if (!places.length)
        trial.fail('declare a prop that takes text', 'Found: none in its static props');
      const faults = await faultsOf(trial, subject, places);
      if (faults.length) trial.fail('keep text as text', `Found:\n${faults.join('\n')}`);
    });
  });
}

/**
 * Declares a test that puts markup, script URLs and CSS into each prop that takes text, and each text in
 * the sample's items. None may become an element, attribute, URL or style, or cause an error. A `label`,
 * `heading`, `hint` or the like has to show word for word, by the end of the sample's steps.
 */
export function hostileTextSuite(
  harness: Harness,
  Widget: WidgetClass,
  sample: WidgetSample,
): void {
  checkHostileText(harness, subjectOf(Widget, sample));
}
