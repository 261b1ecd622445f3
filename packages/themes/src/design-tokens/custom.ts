import { customProperty, flatten, isGroup } from '../custom-tokens.js';
import type { CustomTokens } from '../theme.js';
import { fail, type Json, put } from './json.js';
import type { Notes } from './notes.js';
import { customValue, type Pair, type Reading } from './values/token-values.js';

/** The tokens as a theme's custom tokens, each at its own path, and their values by that path. */
export function customTokensOf(
  pairs: ReadonlyMap<string, Pair>,
  leftOut: ReadonlySet<string>,
  reading: Reading & { notes: Notes },
): [tree: CustomTokens, values: Map<string, unknown>] {
  const tree: Json = {};
  const values = new Map<string, unknown>();
  const owners = new Map<string, string>();
  const groups = new Set<string>();
  const marks = new Set<string>();

  function add(key: string, pair: Pair): void {
    const { path } = pair[0];
    const value = customValue(pair, reading);
    const around = path.slice(1).map((_, end) => JSON.stringify(path.slice(0, end + 1)));
    if (groups.has(JSON.stringify(path)) || around.some((each) => marks.has(each))) {
      fail(path, 'This is a token in one scheme and in a group in the other. Give both one shape.');
    }
    const paths = isGroup(value) ? flatten(value, path).map(([each]) => each) : [path];
    const properties = paths.map(customProperty);
    const taken = properties.find((property) => owners.has(property));
    if (taken) fail(path, `This and ${owners.get(taken)} would both be ${taken}. Rename one.`);
    for (const property of properties) owners.set(property, key);
    for (const group of around) groups.add(group);
    marks.add(JSON.stringify(path));
    put(tree, path, value);
    values.set(key, value);
  }

  for (const [key, pair] of pairs) if (!leftOut.has(key)) reading.notes.spare(() => add(key, pair));
  return [tree as CustomTokens, values];
}
