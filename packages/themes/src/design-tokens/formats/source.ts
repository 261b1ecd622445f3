import type { Json } from '../json.js';

/** One thing that a file lets its reader choose, such as a theme or a brand. */
export interface Axis {
  readonly name: string;
  readonly contexts: readonly string[];
  /** The context that the file says to start with. */
  readonly usual?: string | undefined;
  /** The context that the file says is for the dark. */
  readonly dark?: string | undefined;
  /** Whether to warn if no context is the usual one, and the names do not settle it. */
  readonly needsUsual?: boolean;
}

/** A context for each axis. */
export type Choice = ReadonlyMap<Axis, string>;

/** Files of any format, as trees of tokens in the standard spelling. */
export interface Source {
  readonly axes: readonly Axis[];
  /** The trees of one choice. Each is laid over those before it. */
  layers(choice: Choice): Json[];
}

/** One source of several, in order. */
export function joinSources(sources: readonly Source[]): Source {
  return {
    axes: sources.flatMap(({ axes }) => axes),
    layers: (choice) => sources.flatMap((source) => source.layers(choice)),
  };
}

/** The words of a name, in lower case. */
export function wordsIn(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

/** The scheme that a word names. */
export function schemeOfWord(word: string): 'light' | 'dark' | undefined {
  const found = /^(?:theme|mode)?(?:(light|day)|dark|night)(?:theme|mode)?$/.exec(word);
  return found ? (found[1] ? 'light' : 'dark') : undefined;
}

/** The scheme that the name of a context, a set or a file speaks of. */
export function schemeOf(name: string): 'light' | 'dark' | undefined {
  return wordsIn(name).map(schemeOfWord).findLast(Boolean);
}
