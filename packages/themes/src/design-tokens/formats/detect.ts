import { baseName, type Files, type Opened, type Reader } from '../files/files.js';
import { counter, isChild, isToken, mapTokens, tokensOf } from '../groups.js';
import { fail, field, inFile, isObject, type Json, loose, quote } from '../json.js';
import { roleNamed } from '../roles/roles.js';
import { fromFigma } from './figma.js';
import { fromMaterial } from './material.js';
import { withModes } from './modes.js';
import { fromResolver, isResolver } from './resolver.js';
import { fromSets, type TokenSet } from './sets.js';
import { joinSources, type Source } from './source.js';
import { respell } from './spelling.js';
import { fromStylesheets } from './stylesheet.js';

/** The files of an import, whatever their formats. */
export interface Detected extends Source {
  /** The file as it was written, if there is one, in the standard format, whose paths stand as they are. */
  readonly plain?: Json;
}

/** Whether aliases leave out the names of the top-level groups, which makes those sets. */
function aliasesSkipSets(tree: Json): boolean {
  const tokens = [...tokensOf(tree)];
  const keys = new Set(tokens.map(([key]) => loose(key)));
  const inSets = new Set(tokens.map(([, { path }]) => loose(path.slice(1).join('.'))));
  return tokens.some(([, { node }]) =>
    [...(JSON.stringify(node.$value) ?? '').matchAll(/\{([^{}"]+)\}/g)].some(
      ([, alias]) => !keys.has(loose(alias!)) && inSets.has(loose(alias!)),
    ),
  );
}

/** The tree with each token marked, so that no role is guessed from it. */
const aside = (tree: Json): Json =>
  mapTokens(tree, (token) => ({ ...token, $aside: true })) as Json;

/** Some exports read as standard files too, and programs may use the paths that they have as such. */
const standardOf = (tree: Json): TokenSet => ({ name: '', tree: aside(tree) });

interface Contents {
  readonly sets: TokenSet[];
  readonly themes?: unknown;
  readonly metadata?: unknown;
  readonly isPlain?: boolean;
}

function contentsOf({ name, json }: Opened): Contents {
  if (/^\$themes\./i.test(baseName(name))) return { sets: [], themes: json };
  if (/^\$metadata\./i.test(baseName(name))) return { sets: [], metadata: json };
  const setName = name.replace(/(\.tokens)?\.(json[5c]?|tokens)$/i, '');
  const figma = fromFigma(json);
  if (figma) {
    const own = isObject(json) && tokensOf(json).size ? [standardOf(json)] : [];
    return { sets: [...own, { name: setName, tree: figma }] };
  }
  if (!isObject(json)) {
    fail([], `The file holds ${quote(json)}. It must be an object of groups and tokens.`);
  }
  if (isToken(json))
    fail([], 'The file is one token with no name. Put it under one, such as "brand".');
  const { tree, isOlder } = respell(json);
  const [themes, metadata] = [tree.$themes, tree.$metadata];
  const tops = Object.entries(tree).filter(([top]) => isChild(top));
  const mayBeSets = tops.every(([, each]) => isObject(each) && !isToken(each));
  const isRelative = mayBeSets && aliasesSkipSets(tree);
  const isPlain = !isOlder && !isRelative;
  const isStated =
    mayBeSets && (Array.isArray(themes) || field(metadata, 'tokenSetOrder') !== undefined);
  const isAccent = (key: string): boolean => /^(brand|color\.accent)$/.test(roleNamed(key) ?? '');
  if (!isRelative && (!isStated || (isPlain && [...tokensOf(tree).keys()].some(isAccent)))) {
    return { sets: [{ name: setName, tree }], isPlain };
  }
  const sets = tops.map(([top, each]) => ({ name: top, tree: each as Json }));
  if (isPlain) sets.unshift(standardOf(tree));
  return { sets, themes, metadata: metadata ?? { tokenSetOrder: tops.map(([top]) => top) } };
}

/** The resolver among the files, which then says which of them count. */
function resolverIn(files: Files, reader: Reader): string | undefined {
  const named = files.names.filter((name) => /resolver\.json[5c]?$/i.test(name));
  const found = (named.length ? named : files.names).filter((name) =>
    isResolver(reader.open(files, name).json),
  );
  if (found.length > 1) fail([], `There are several resolvers: ${found.join(', ')}. Give one.`);
  return found[0];
}

/** Finds the format of each file, and joins them. */
export function detect(files: Files, reader: Reader): Detected {
  const resolver = resolverIn(files, reader);
  if (resolver !== undefined) return fromResolver(files, resolver, reader);
  const opened = files.names.map((name) => reader.open(files, name));
  const isAlone = opened.length === 1;
  const sheets = opened.filter(({ css }) => css !== undefined);
  const sources = sheets.length ? [fromStylesheets(sheets, reader.notes)] : [];
  const contents = opened.flatMap((file) => {
    const material = fromMaterial(file.json);
    if (material) sources.push(material);
    if (material || file.css !== undefined) return [];
    const read = (): Contents => inFile(isAlone ? '' : file.name, () => contentsOf(file));
    return (isAlone ? read() : reader.notes.spare(read)) ?? [];
  });
  const count = counter();
  const sets = contents
    .flatMap((each) => each.sets)
    .filter(({ name, tree }) => {
      const tokens = [...tokensOf(tree).values()];
      for (const { path } of tokens) count(path);
      const isOther = !isAlone && !tokens.length && !Object.values(tree).every(isObject);
      if (isOther) reader.notes.warn([name], 'This file has no tokens, and is passed over.');
      return !isOther;
    });
  const [themes, metadata] = (['themes', 'metadata'] as const).map((key) =>
    contents.map((each) => each[key]).findLast(Boolean),
  );
  const trees = sets.map(({ tree }) => tree);
  const source = joinSources([
    withModes(fromSets(sets, themes, metadata, reader.notes), trees),
    ...sources,
  ]);
  return isAlone && contents[0]?.isPlain ? { ...source, plain: opened[0]!.json as Json } : source;
}
