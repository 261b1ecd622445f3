import { entriesOf, field, isObject, itemsOf, type Json, textIn } from '../json.js';
import type { Source } from './source.js';

/** Colours by name, in groups, as tokens. */
function treeOf(colors: unknown, more?: Json): Json {
  const nodes = entriesOf(colors).flatMap(([name, each]) => {
    if (isObject(each)) return [[name, treeOf(each, more)]];
    return typeof each === 'string' ? [[name, { $type: 'color', $value: each, ...more }]] : [];
  });
  return Object.fromEntries(nodes) as Json;
}

/** Its older export, a Design System Package, which lists colours such as `md.sys.color.primary.light`. */
function fromPackage(file: unknown): Source | undefined {
  const colors = itemsOf(field(file, 'entities'))
    .filter((each) => /^color$/i.test(textIn(field(each, 'type'))))
    .map((each) => [
      textIn(field(each, 'id') ?? field(each, 'name')).replaceAll('.', '-'),
      field(each, 'value'),
    ]);
  const tree = treeOf(Object.fromEntries(colors));
  return colors.length ? { axes: [], layers: () => [tree] } : undefined;
}

/** Material Theme Builder's export, or nothing if the file is no such export. Each scheme is a context. */
export function fromMaterial(file: unknown): Source | undefined {
  const all = field(file, 'schemes');
  const isScheme = ([, each]: [string, unknown]): boolean =>
    typeof field(each, 'primary') === 'string';
  const schemes = new Map(entriesOf(all).filter(isScheme));
  if (!schemes.size) return fromPackage(file);
  const kept = ['seed', 'coreColors', 'palettes', 'schemes'].map((name) => [
    name,
    field(file, name),
  ]);
  const extended = itemsOf(field(file, 'extendedColors')).map((each) => [
    textIn(field(each, 'name')),
    field(each, 'color'),
  ]);
  const shared = {
    // These made the schemes, and are not the look.
    ...treeOf(Object.fromEntries(kept), { $aside: true }),
    extendedColors: treeOf(Object.fromEntries(extended)),
  };
  const contexts = [...schemes.keys()];
  const axis = { name: 'theme', contexts, usual: contexts.find((each) => /^light$/i.test(each)) };
  return { axes: [axis], layers: (choice) => [shared, treeOf(schemes.get(choice.get(axis)!))] };
}
