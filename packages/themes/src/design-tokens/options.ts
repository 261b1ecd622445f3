// An import's options are kept in the file's own extension, so that an export reads back alike.
import type { Files, Reader } from './files/files.js';
import { choose } from './formats/contexts.js';
import { detect } from './formats/detect.js';
import { mergeAll } from './groups.js';
import {
  EXTENSION,
  extensionOf,
  fail,
  inFile,
  isObject,
  type Json,
  quote,
  Version,
} from './json.js';
import type { Fills } from './roles/fills.js';
import type { DesignTokenOptions } from './types.js';

/** The options of an import, with the dark file as files. */
export type ImportOptions = Omit<DesignTokenOptions, 'dark'> & { dark?: Files | undefined };

/** The file with `data` added to its extension. */
export function withData(file: Json, data: Json): Json {
  const old = extensionOf(file, []);
  const own = { ...old, version: old.version ?? Version.first, ...data };
  return { ...file, $extensions: { ...(file.$extensions as Json), [EXTENSION]: own } };
}

/** The dark file as one tree: as it was written if it is a standard one, or else its dark side. */
function darkTreeOf(files: Files, reader: Reader): Json {
  const source = detect(files, reader);
  if (source.plain && !source.axes.length) return source.plain;
  const { light, dark } = choose(source.axes, {}, reader.notes);
  return mergeAll([...source.layers(light), ...source.layers(dark)]);
}

/** The options, as the file's extension holds them. */
export function dataOf(
  old: Json,
  { name, roles, dark, context }: ImportOptions,
  reader: Reader,
): Json {
  if (roles !== undefined && !isObject(roles)) {
    fail([], `roles is ${quote(roles)}. Give { brand: "a.token" } or the like.`);
  }
  const given = Object.entries(roles ?? {}).filter(([, names]) => names !== undefined);
  return {
    ...(name !== undefined && { name }),
    ...(roles && {
      roles: { ...(old.roles as Json), ...structuredClone(Object.fromEntries(given)) },
    }),
    ...(dark && { dark: inFile('the dark file', () => darkTreeOf(dark, reader)) }),
    ...(context !== undefined && { context: structuredClone(context) }),
  };
}

/** `data` with the guesses written down, so that the file keeps its look whatever a later release guesses. */
export function withGuesses(data: Json, old: Json, fills: Fills): Json {
  const guessed = [...fills].filter(([, { how }]) => how === 'guessed');
  if (!guessed.length) return data;
  const pinned = guessed.map(([role, { tokens }]) => [
    role,
    tokens.length > 1 ? tokens : tokens[0],
  ]);
  return {
    ...data,
    roles: { ...((data.roles ?? old.roles) as Json), ...Object.fromEntries(pinned) },
  };
}
