import { isChild, isToken, mapTokens, tokensOf } from '../groups.js';
import { entriesOf, EXTENSION, field, itemsOf, type Json, member } from '../json.js';
import type { Axis, Choice, Source } from './source.js';

/** The context in which a token has its plain `$value`. */
const OWN = 'default';

/** What a token or a collection says of its modes, in any tool's extension. */
function modesIn(node: unknown): unknown {
  const extensions = member(node, '$extensions');
  const tools = entriesOf(extensions).filter(([name]) => name !== EXTENSION);
  const found = [
    member(node, '$modes'),
    ...[extensions, ...tools.map(([, data]) => data)].flatMap((data) => [
      field(data, 'modes'),
      field(data, 'mode'),
    ]),
    field(extensions, 'org.primer.overrides'),
  ];
  return found.find((each) => typeof each === 'object' && each !== null);
}

/** The axis of the tokens in a top-level group: its own if it lists its modes, as a collection does. */
const axisName = (tree: Json, top: string): string =>
  Array.isArray(modesIn(tree[top])) ? top.replace(/^@/, '') : 'mode';

function axesOf(trees: readonly Json[]): Map<string, Axis> {
  const found = new Map<string, Set<string>>();
  for (const tree of trees) {
    for (const { node, path } of tokensOf(tree).values()) {
      const modes = entriesOf(modesIn(node));
      if (!modes.length) continue;
      const name = axisName(tree, path[0]!);
      const listed = itemsOf(modesIn(tree[path[0]!])).filter((each) => typeof each === 'string');
      const contexts = found.get(name) ?? new Set(listed.length ? listed : [OWN]);
      found.set(name, contexts);
      for (const [mode] of modes) contexts.add(mode);
    }
  }
  const several = [...found].filter(([, contexts]) => contexts.size > 1);
  return new Map(
    several.map(([name, all]) => {
      const contexts = [...all];
      const light = all.has(OWN) ? contexts.find((each) => /^light$/i.test(each)) : undefined;
      return [name, { name, contexts, usual: light }];
    }),
  );
}

function inMode(node: Json, mode: string): Json {
  const value = member(modesIn(node), mode);
  if (value === undefined) return node;
  return { ...node, ...(isToken(value) && '$value' in value ? value : { $value: value }) };
}

/** A source with the modes that its tokens have in their extensions, as Figma's exports and Primer write them. */
export function withModes(source: Source, trees: readonly Json[]): Source {
  const axes = axesOf(trees);
  if (!axes.size) return source;
  const inChoice = (tree: Json, choice: Choice): Json =>
    Object.fromEntries(
      Object.entries(tree).map(([top, node]) => {
        const axis = isChild(top) && axes.get(axisName(tree, top));
        return [top, axis ? mapTokens(node, (token) => inMode(token, choice.get(axis)!)) : node];
      }),
    );
  return {
    axes: [...source.axes, ...axes.values()],
    layers: (choice) => source.layers(choice).map((tree) => inChoice(tree, choice)),
  };
}
