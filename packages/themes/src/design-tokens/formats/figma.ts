import { counter, isToken, tokensOf } from '../groups.js';
import { entriesOf, field, isObject, itemsOf, type Json, member, put, textIn } from '../json.js';
import { respell } from './spelling.js';

/** A variable in one mode. */
interface Entry {
  readonly collection: string;
  readonly mode: string;
  readonly path: readonly string[];
  readonly token: Json;
}

const text = (holder: unknown, name: string): string => textIn(field(holder, name));
const pathOf = (variable: unknown): string[] =>
  text(variable, 'name')
    .split('/')
    .map((each) => each.trim());
const valuesOf = (holder: unknown): unknown[] =>
  isObject(holder) ? Object.values(holder) : itemsOf(holder);

/** The REST API's answer, or what a plug-in got from the same objects: values by the ids of modes. */
function byIds(variables: unknown[], collections: unknown[]): Entry[] {
  const homes = new Map(collections.map((each) => [text(each, 'id'), each]));
  const homeOf = (variable: unknown): unknown =>
    homes.get(text(variable, 'variableCollectionId')) ?? collections[0];
  const aliases = new Map(
    variables.map((each) => [
      text(each, 'id'),
      `{${[text(homeOf(each), 'name'), ...pathOf(each)].filter(Boolean).join('.')}}`,
    ]),
  );
  const modeNames = new Map(
    collections.map((home) => {
      const modes = field(home, 'modes');
      const named = isObject(modes)
        ? Object.entries(modes).map(([id, name]) => [id, textIn(name)] as const)
        : itemsOf(modes).map((each) => [text(each, 'modeId'), text(each, 'name')] as const);
      const usual = text(home, 'defaultModeId');
      const ordered = named.sort(([a], [b]) => Number(b === usual) - Number(a === usual));
      return [home, new Map(ordered.map(([id, name], place) => [id, { name, place }]))];
    }),
  );
  return variables.flatMap((variable) => {
    if (field(variable, 'deletedButReferenced') === true) return [];
    const home = homeOf(variable);
    const modes = modeNames.get(home);
    const values = entriesOf(field(variable, 'valuesByMode'));
    const place = (id: string): number => modes?.get(id)?.place ?? 0;
    return values
      .sort(([a], [b]) => place(a) - place(b))
      .map(([id, value]) => {
        const target = /^variable_alias$/i.test(text(value, 'type'))
          ? text(value, 'id')
          : undefined;
        // An alias into a collection that was not exported may come with its value.
        const known = field(member(field(variable, 'resolvedValuesByMode'), id), 'resolvedValue');
        const token = {
          $type: field(variable, 'resolvedType') ?? field(variable, 'type'),
          $value: target === undefined ? value : (aliases.get(target) ?? known ?? `{${target}}`),
          $scopes: field(variable, 'scopes'),
        };
        const mode = modes?.get(id)?.name ?? id;
        return { collection: text(home, 'name'), mode, path: pathOf(variable), token };
      });
  });
}

/** Collections that list their variables again in each mode. */
function byModes(collection: unknown): Entry[] {
  const name = text(collection, 'name');
  return itemsOf(field(collection, 'modes')).flatMap((mode) =>
    itemsOf(field(mode, 'variables')).map((variable) => {
      const value = field(variable, 'value');
      const alias = `{${[text(value, 'collection') || name, ...pathOf(value)].join('.')}}`;
      const $value = field(variable, 'isAlias') === true ? alias : value;
      const token = { $type: field(variable, 'type'), $value };
      return { collection: name, mode: text(mode, 'name'), path: pathOf(variable), token };
    }),
  );
}

/** Collections that have a tree of tokens for each mode. */
function byTrees(file: unknown): Entry[] {
  const collections = [file]
    .flat()
    .flatMap(entriesOf)
    .filter(([name]) => !name.startsWith('$'));
  const isCollection = ([, each]: [string, unknown]): boolean =>
    isObject(field(each, 'modes')) && Object.keys(each as Json).length === 1;
  if (!collections.every(isCollection)) return [];
  return collections.flatMap(([collection, each]) =>
    entriesOf(field(each, 'modes')).flatMap(([mode, tree]) =>
      [...tokensOf(isObject(tree) ? respell(tree).tree : {}).values()].map(
        ({ path, node, groupType }) => {
          const token = { ...node, $type: node.$type ?? groupType };
          return { collection, mode, path, token };
        },
      ),
    ),
  );
}

function entriesIn(file: unknown): Entry[] {
  const data = field(file, 'meta') ?? file;
  const variables = valuesOf(field(data, 'variables'));
  const collections = valuesOf(field(data, 'variableCollections') ?? field(data, 'collections'));
  const isById = (each: unknown): boolean => isObject(field(each, 'valuesByMode'));
  if (variables.some(isById)) return byIds(variables, collections.length ? collections : [data]);
  const homes = collections.length ? collections : itemsOf(file);
  const held = homes.flatMap((home) =>
    itemsOf(field(home, 'variables'))
      .filter(isById)
      .map((each) => ({ ...(each as Json), variableCollectionId: field(home, 'id') })),
  );
  if (held.length) return byIds(held, homes);
  const listed = homes.flatMap(byModes);
  return listed.length ? listed : byTrees(file);
}

/** An export of Figma's variables as a tree of tokens with modes, or nothing if the file is no such export. */
export function fromFigma(file: unknown): Json | undefined {
  const entries = entriesIn(file);
  if (!entries.length) return undefined;
  const tree: Json = {};
  const count = counter();
  const groups = new Set<string>();
  const pathIn = ({ collection, path }: Entry): string[] => [collection || 'variables', ...path];
  for (const path of entries.map(pathIn)) {
    // Before its groups are listed, so that a name with a million slashes is refused at once.
    if (path.length > 8) count(path);
    for (let end = 1; end < path.length; end++) groups.add(path.slice(0, end).join('/'));
  }
  for (const entry of entries) {
    const own = pathIn(entry);
    // Figma allows both "blue" and "blue/dark".
    const path = groups.has(own.join('/')) ? [...own, '$root'] : own;
    if (!member(tree, path[0]!)) put(tree, [path[0]!, '$modes'], []);
    const listed = member(tree[path[0]!], '$modes') as string[];
    if (!isToken(path.reduce<unknown>(member, tree))) {
      count(path);
      put(tree, path, { ...entry.token, $modes: {} });
    }
    if (!listed.length) listed.push(entry.mode);
    put(tree, [...path, '$modes', entry.mode], { $value: entry.token.$value });
  }
  return tree;
}
