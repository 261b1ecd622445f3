import { type Bench, bench, layers } from './bench.js';
import type { Harness } from './harness.js';
import { type Subject, subjectOf, type WidgetClass, type WidgetSample } from './subject.js';
import { suite } from './suite.js';
import { textOf } from './text-of.js';
import { frame, type Trial } from './trial.js';

interface Run {
  readonly seed: number;
  readonly steps: number;
  /** How to run it again. */
  readonly repeat: string;
}

// The ones that do most are listed twice.
const KEYS = `ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight Home End PageUp PageDown Enter Enter
  Space Escape Tab Shift+Tab Backspace Delete F2 Shift+ArrowDown ControlOrMeta+a a b 1 9 - .`.split(
  /\s+/,
);
const TARGETS = 'button, input, textarea, a, label, summary, [role], [tabindex]';
const TEXTS = ['Short', 'A much longer text, which has to wrap or be cut somewhere', 'نص'];
const WORDS = /^(label|heading|subheading|text|hint|error|placeholder|empty|valueText)$/;
const LOCALES = ['en-US', 'de-DE', 'ar-EG', 'ja'];

/** A generator of numbers below a bound, which is the same for the same seed and name. */
function seeded(seed: number, name: string): (below: number) => number {
  let state = name
    .split('')
    .reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), seed);
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

type Choice = [prop: string, values: unknown[]];

/** The valid values of each prop that has some to choose from. */
function choicesOf(sample: Subject): Choice[] {
  const choices = sample.kinds.map(([prop, kind]): Choice | undefined => {
    const given = sample.props[prop];
    if (sample.vary?.[prop]) return [prop, [given, ...sample.vary[prop]]];
    if (Array.isArray(kind)) return [prop, [given, ...kind]];
    if (kind === 'boolean') return [prop, [given, true, false]];
    if (prop === 'locale') return [prop, LOCALES];
    if (WORDS.test(prop)) return [prop, [given, ...TEXTS]];
    const isList = /^(items|options|commands|rows|columns)$/.test(prop) && Array.isArray(given);
    if (!isList) return undefined;
    return [prop, [given, given.toReversed(), given.slice(1), given.slice(0, 1)]];
  });
  return choices.filter((choice) => choice !== undefined);
}

/** What is wrong with what assistive technology is told. */
function ariaFault({ all }: Bench): string | undefined {
  for (const element of all('[aria-valuenow]')) {
    const { ariaValueNow: now, ariaValueMin: min, ariaValueMax: max } = element;
    // A field shows what was typed or given, and is then marked as invalid.
    const inside =
      element.role === 'spinbutton' || !(+now! < +(min ?? now!) || +now! > +(max ?? now!));
    if (!inside || !Number.isFinite(+now!)) return `${now} is not from ${min} to ${max}`;
  }
  for (const element of all('[aria-activedescendant]')) {
    const id = element.getAttribute('aria-activedescendant')!;
    if (!document.getElementById(id)) return 'the active descendant is not in the page';
  }
  const shown = all('*').find(({ textContent }) => /NaN|undefined|\[object/.test(textContent));
  return shown && `it shows "${shown.textContent}"`;
}

const within = (at: number, size: number): number => Math.max(1, Math.min(at, size - 20));
const isLocked = (): boolean =>
  [document.documentElement, document.body].some(({ style }) => style.overflowY === 'hidden');

/** Takes random steps on a sample. At the first fault it throws, with the seed and the steps. */
async function monkey(trial: Trial, sample: Subject, { seed, steps, repeat }: Run): Promise<void> {
  const random = seeded(seed, sample.name);
  const pick = <Item>(list: readonly Item[]): Item => list[random(list.length)]!;
  const choices = choicesOf(sample);
  const log: string[] = [];
  let props = { ...sample.props };
  const place = bench(trial, sample, (type, value) => {
    if (type !== 'change' || (sample.valid?.(value, props) ?? true)) return;
    trial.errors.push(`the value ${JSON.stringify(value)} is out of range`);
  });
  // With a button at each end, and a box that takes stray clicks, the focus always has a place.
  const { container } = place;
  const [before, after] = ['Before', 'After'].map((textContent) =>
    Object.assign(document.createElement('button'), { textContent }),
  ) as [HTMLButtonElement, HTMLButtonElement];
  container.prepend(before);
  container.append(after);
  const edges: unknown[] = [before, after, container];
  container.tabIndex = -1;
  container.style.cssText = 'position: absolute; inset: 0; padding: 40px';

  function check(fault: unknown): void {
    if (!fault) return;
    // Safari's and Firefox's stacks lack the message.
    const what = fault instanceof Error ? `${String(fault)}\n${fault.stack}` : (fault as string);
    trial.errors.length = 0;
    trial.fail(
      'stay sound under any keys, clicks and props',
      `Found: ${what}\nRepeat it with ${repeat}. The steps:\n${log.join('\n')}`,
    );
  }
  const hasFocus = () => document.activeElement !== document.body;
  const controls = () =>
    place
      .all(TARGETS)
      .filter(
        (each) =>
          each.tabIndex >= 0 && !each.matches(':disabled, a:not([href])') && each.checkVisibility(),
      );
  const enter = () => {
    if (!controls().some((each) => (each.focus(), each.matches(':focus')))) before.focus();
  };

  // Each action resolves with `true` if the widget has no place left for the focus.
  async function key() {
    if (edges.includes(document.activeElement)) enter();
    const chord = pick(KEYS);
    const isOutside = edges.includes(document.activeElement);
    log.push(`press ${chord}`);
    await trial.press(chord);
    // From the ends of the page or of a modal dialog, Tab goes to the browser's own controls.
    return chord.endsWith('Tab') && (isOutside || Boolean(document.querySelector(':modal')));
  }
  async function point() {
    // A click aimed at what is moving could land elsewhere the next time.
    for (const each of document.getAnimations()) {
      if (each.effect?.getTiming().iterations !== Infinity) each.finish();
    }
    const targets = place.all(TARGETS).filter((each) => each.checkVisibility());
    const target = random(8) ? pick(targets) : undefined;
    const wanted = pick(['click', 'click', 'click', 'click', 'doubleClick', 'rightClick'] as const);
    const how = trial.harness[wanted] ? wanted : 'click';
    log.push(`${how} ${target ? textOf(target) : 'outside'}`);
    target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const box = target?.getBoundingClientRect() ?? new DOMRect(8, 8);
    const [x, y] = [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)];
    // The middle of something tall can be off the page.
    await trial.point(how, within(x, innerWidth), within(y, innerHeight));
  }
  function change() {
    if (!choices.length) return remount();
    const [prop, values] = pick(choices);
    const value = pick(values);
    log.push(
      `set ${prop} to ${JSON.stringify(value, ['value', 'label', 'style']) ?? String(value)}`,
    );
    place.set((props = { ...props, [prop]: value }));
    return (prop === 'disabled' && value) || (!sample.call && !controls().length);
  }
  function remount() {
    log.push('remove it, and show it again');
    place.set();
    check(leftBehind());
    before.focus();
    // A new default counts only for a new widget.
    const { defaultValue } = props;
    place.set((props = { ...sample.props, ...(defaultValue ? { defaultValue } : {}) }));
  }
  function actionFor(roll: number): () => unknown {
    if (roll === 0) return remount;
    if (roll < 12 || !controls().length) return roll > 30 ? point : change;
    return roll < 20 ? point : key;
  }
  function leftBehind() {
    if (layers().length) return 'a layer is left behind';
    if (isLocked()) return 'the page cannot scroll';
    return document.querySelector('[inert]') && 'part of the page is inert';
  }

  // Firefox keeps the caret of a field that an earlier run removed, and Home then moves the focus.
  const field = container.appendChild(document.createElement('input'));
  field.focus();
  before.focus();
  field.remove();
  getSelection()!.removeAllRanges();
  place.set(props);
  for (let step = 0; step < steps; step++) {
    const excused = await actionFor(random(40))();
    await place.settled();
    // The browser takes the focus from what is hidden or disabled only when it next draws.
    const focused = document.activeElement as HTMLButtonElement;
    if (!hasFocus() || focused.disabled || !focused.checkVisibility()) await frame().then(frame);
    check(trial.errors[0]);
    check(ariaFault(place));
    check(!hasFocus() && !excused && 'the focus is lost');
    check(isLocked() !== Boolean(document.querySelector(':modal')) && 'the scroll lock is wrong');
    if (!hasFocus()) enter();
  }
  log.push('remove it');
  place.set();
  await place.settled();
  check(trial.errors[0] ?? leftBehind());
}

/** Sets the monkey on a subject. */
export function checkWithMonkey(harness: Harness, subject: Subject, run: Run): void {
  const { seed, steps } = run;
  if (![seed, steps].every(Number.isSafeInteger) || steps < 1) {
    throw new RangeError(
      `${subject.name}: the monkey got the seed ${seed} and ${steps} steps. Give whole numbers, and a step or more.`,
    );
  }
  suite(harness, subject.name, `a monkey with the seed ${seed}`, (test) => {
    const play = (trial: Trial): Promise<void> => monkey(trial, subject, run);
    test(`cannot break it in ${steps} steps`, play, { timeout: 20_000 + steps * 2000 });
    // It clicks plainly in their place, so the report shows what was left out.
    const needs = ['doubleClick', 'rightClick'] as const;
    if (needs.some((member) => !harness[member])) test('uses every kind of click', play, { needs });
  });
}

/**
 * Declares a test that presses keys, clicks and changes props at random, 50 times by default. The widget may
 * not throw, lose the focus, show or emit a value out of range, or leave a layer behind. A seed gives the same steps.
 */
export function monkeySuite(
  harness: Harness,
  Widget: WidgetClass,
  sample: WidgetSample,
  { seed = 1, steps = 50 }: { readonly seed?: number; readonly steps?: number } = {},
): void {
  const repeat = `{ seed: ${seed}, steps: ${steps} }`;
  checkWithMonkey(harness, subjectOf(Widget, sample), { seed, steps, repeat });
}
