import { fail, isObject, loose, quote } from '../json.js';
import type { Notes } from '../notes.js';
import { type Axis, type Choice, schemeOf, schemeOfWord, wordsIn } from './source.js';

/** For something that a file lets you choose, the context to take, or two: for light, then for dark. */
export interface Contexts {
  readonly [name: string]: string | readonly [light: string, dark: string] | undefined;
}

/** The context of each axis in each scheme. */
export interface Chosen {
  readonly light: Choice;
  readonly dark: Choice;
  /** Whether a dark context was taken for its name alone. */
  readonly isPaired: boolean;
}

type Both = readonly [light: string, dark: string];

const PLAIN = /^(default|base|theme|mode|scheme)$/;

/** What a context's name says apart from its scheme. */
const restOf = (name: string): string =>
  wordsIn(name)
    .filter((word) => !schemeOfWord(word) && !PLAIN.test(word))
    .join(' ');

/** The context that is to `scheme` what `context` is to its own. */
function twinOf({ contexts }: Axis, context: string, scheme: string): string | undefined {
  const rest = restOf(context);
  const named = contexts.filter((each) => schemeOf(each) === scheme);
  const unnamed = scheme === 'light' ? contexts.filter((each) => !schemeOf(each)) : [];
  return (
    [...named, ...unnamed].find((each) => restOf(each) === rest) ??
    named.find((each) => !restOf(each)) ??
    (named.length === 1 && contexts.length === 2 ? named[0] : undefined)
  );
}

function usualOf(axis: Axis, notes: Notes): Both {
  const { name, contexts, usual = contexts[0]! } = axis;
  const light = schemeOf(usual) === 'dark' ? (twinOf(axis, usual, 'light') ?? usual) : usual;
  const dark = axis.dark ?? twinOf(axis, light, 'dark') ?? light;
  const isOpen = contexts.some((each) => each !== light && each !== dark);
  if (axis.needsUsual && axis.usual === undefined && isOpen) {
    notes.warn(
      [],
      `${quote(name)} has no default context, so the first, ${quote(usual)}, is taken. Choose one of ${contexts.join(', ')} with "context" or --context ${name}=….`,
    );
  }
  return [light, dark];
}

function contextNamed({ contexts }: Axis, wanted: string): string | undefined {
  const scheme = schemeOfWord(loose(wanted));
  return (
    contexts.find((each) => each === wanted) ??
    contexts.find((each) => loose(each) === loose(wanted)) ??
    contexts.find((each) => scheme && schemeOf(each) === scheme)
  );
}

/** The axes that the user's choice speaks of, with their contexts. */
function pick(axes: readonly Axis[], name: string, value: unknown): [Axis, Both][] {
  const pair: unknown[] = Array.isArray(value) ? value : [value, value];
  if (pair.length !== 2 || !pair.every((each) => typeof each === 'string')) {
    fail([], `The context ${name} is ${quote(value)}. Give a name, or two for light and dark.`);
  }
  const own = axes.filter((axis) => loose(axis.name) === loose(name));
  // People say "theme" for whatever their tool has called it.
  const meant = own.length || !PLAIN.test(loose(name)) ? own : axes;
  const found = meant.flatMap((axis): [Axis, Both][] => {
    const [light, dark] = pair.map((each) => contextNamed(axis, each));
    return light === undefined || dark === undefined ? [] : [[axis, [light, dark]]];
  });
  if (found.length) return found;
  const offered = axes.map((axis) => `${axis.name}: ${axis.contexts.join(', ')}`).join('; ');
  const fix = offered ? `Choose from ${offered}` : 'The file has none, so leave it out';
  return fail([], `There is no context ${name}=${[...new Set(pair)].join()}. ${fix}.`);
}

/** Settles every axis: as the user asks, or else as the file says, with a dark context beside a light one. */
export function choose(axes: readonly Axis[], wanted: unknown, notes: Notes): Chosen {
  if (!isObject(wanted)) {
    fail([], `context is ${quote(wanted)}. Give { theme: "dark" } or the like.`);
  }
  const given = Object.entries(wanted).filter(([, value]) => value !== undefined);
  const picked = new Map(given.flatMap(([name, value]) => pick(axes, name, value)));
  // One who asks for the dark theme wants the dark mode of each collection too.
  const only = [...picked.values()].map(([a, b]) => a === b && schemeOf(a)).find(Boolean);
  const [light, dark] = [new Map<Axis, string>(), new Map<Axis, string>()];
  let isPaired = false;
  for (const axis of axes) {
    let both = picked.get(axis);
    if (!both) {
      const [day, night] = usualOf(axis, notes);
      both = [only === 'dark' ? night : day, only === 'light' ? day : night];
      isPaired ||= both[0] !== both[1];
    }
    light.set(axis, both[0]);
    dark.set(axis, both[1]);
  }
  return { light, dark, isPaired };
}
