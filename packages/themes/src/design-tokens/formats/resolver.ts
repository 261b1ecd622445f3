import { type Files, isRelative, type Reader } from '../files/files.js';
import { decoded, namesIn } from '../groups.js';
import {
  entriesOf,
  fail,
  field,
  isObject,
  itemsOf,
  type Json,
  LIMITS,
  member,
  quote,
  refuse,
  textIn,
} from '../json.js';
import type { Axis, Source } from './source.js';
import { respell } from './spelling.js';

/** Whether a parsed file is a resolver. */
export const isResolver = (file: unknown): boolean => Array.isArray(field(file, 'resolutionOrder'));

/** A resolver file, with the files that it names. Only those of the chosen contexts are read. */
export function fromResolver(files: Files, name: string, reader: Reader): Source {
  const resolver = reader.open(files, name).json;
  const trees = new Map<Json, Json>();

  /** What a `$ref` leads to, or the item itself if it has none. */
  function follow(item: unknown, at: string[]): Json {
    const reference = typeof item === 'string' ? item : field(item, '$ref');
    if (typeof reference !== 'string') {
      return isObject(item)
        ? item
        : fail(at, `${quote(item)} is no source. Give { "$ref": "a.json" }.`);
    }
    const [path = '', pointer] = reference.split('#');
    const relative = decoded(path).replaceAll('\\', '/');
    if (!isRelative(relative)) {
      refuse(
        at,
        `$ref is ${quote(reference)}, and only files that were given are read. Save it beside the resolver, and name it by a relative path.`,
      );
    }
    const found = path ? files.find(relative, name) : name;
    if (found === undefined) {
      refuse(
        at,
        `$ref is ${quote(reference)}, which is missing, or outside the files and folders given. Give that file too, or a folder that holds both.`,
      );
    }
    const names = pointer && pointer !== '/' ? namesIn(`#${pointer}`) : [];
    const target = names?.reduce<unknown>(field, reader.open(files, found).json);
    if (!isObject(target))
      fail(at, `$ref is ${quote(reference)}, which leads to no tokens. Check its spelling.`);
    // What stands beside a $ref overrides what it leads to.
    const beside = entriesOf(item).filter(([key]) => key.toLowerCase() !== '$ref');
    return beside.length ? { ...target, ...Object.fromEntries(beside) } : target;
  }

  function layersOf(sources: unknown, at: string[], open: Json[], left: { steps: number }): Json[] {
    return itemsOf(sources).flatMap((item) => {
      const source = follow(item, at);
      if (--left.steps < 0 || open.length > LIMITS.depth) {
        refuse(
          at,
          `The resolver passes the limit of ${LIMITS.files} sources, or ${LIMITS.depth} levels. Use fewer.`,
        );
      }
      if (open.includes(source)) fail(at, 'Sets include each other in a circle. Remove one link.');
      const inner = field(source, 'sources');
      if (Array.isArray(inner)) return layersOf(inner, at, [...open, source], left);
      if (!trees.has(source)) trees.set(source, respell(source).tree);
      return [trees.get(source)!];
    });
  }

  const steps = itemsOf(field(resolver, 'resolutionOrder')).map((item, index) => {
    const at = ['resolutionOrder', String(index)];
    const step = follow(item, at);
    const contexts = field(step, 'contexts');
    if (!isObject(contexts)) return { at, sources: [step] };
    const own = textIn(field(step, 'name')) || namesIn(field(item, '$ref'))?.at(-1) || 'theme';
    const names = Object.keys(contexts);
    const stated = field(step, 'default');
    const usual = names.find((each) => each.toLowerCase() === textIn(stated).toLowerCase());
    if (!names.length || (stated !== undefined && usual === undefined)) {
      fail(
        at,
        `${quote(own)} has the default ${quote(stated)}, and the contexts ${quote(names)}. Give it a context, and name one of them as the default.`,
      );
    }
    const axis: Axis = { name: own, contexts: names, usual, needsUsual: true };
    return { at, axis, contexts };
  });

  return {
    axes: steps.flatMap(({ axis }) => axis ?? []),
    layers(choice) {
      const left = { steps: LIMITS.files };
      const all = steps.flatMap(({ at, sources, axis, contexts }) =>
        layersOf(sources ?? [member(contexts, choice.get(axis)!)].flat(), at, [], left),
      );
      // Only the last use of a file has any effect.
      return [...new Set(all.reverse())].reverse();
    },
  };
}
