import { show } from '@tansy/html/internal';
import { inFile, LIMITS, refuse } from '../json.js';
import type { Notes } from '../notes.js';
import { isStylesheet, parseJson } from './parse.js';
import { type Content, textOfFile } from './text.js';

/** One file's text or bytes, a list of several, or several by their paths. */
export type TokenFile = Content | readonly Content[] | { readonly [path: string]: Content };

/** The files of an import, in memory or on a disk. */
export interface Files {
  /** Those that were given, in order, with `/` in their paths. A lone file may have no name. */
  readonly names: readonly string[];
  /** The name of the file at a relative path from the file `from`, if it may be read. */
  find(path: string, from: string): string | undefined;
  read(name: string): Content;
}

/** A file that has been read: a stylesheet's text, or parsed JSON. */
export interface Opened {
  readonly name: string;
  readonly css?: string;
  readonly json?: unknown;
}

/** The last name of a path. */
export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Whether a reference is a relative path, and so no address and no path from a disk's root. */
export const isRelative = (path: string): boolean => !/^\s*([a-z][\w+.-]*:|[\\/~])/i.test(path);

function join(from: string, path: string): string {
  const names = from.split('/').slice(0, -1);
  for (const name of path.split('/')) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names.join('/');
}

function isContent(value: unknown): value is Content {
  // Not `instanceof`, which fails for a buffer from another realm, such as a test runner's.
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return typeof value === 'string' || ArrayBuffer.isView(value) || isBuffer;
}

/** What was given to `fromDesignTokens`, as files. */
export function filesOf(file: TokenFile): Files {
  const entries: [string, unknown][] = isContent(file)
    ? [['', file]]
    : Array.isArray(file)
      ? file.map((each, index) => [`file ${index + 1}`, each])
      : Object.entries(typeof file === 'object' ? (file ?? {}) : {});
  if (!entries.length || !entries.every(([, each]) => isContent(each))) {
    throw new TypeError(
      `fromDesignTokens: ${show(file)} is no file. Give its text or its bytes, or several as { "a.json": text }. For parsed JSON, give JSON.stringify(it).`,
    );
  }
  const contents = new Map(
    entries.map(([name, each]) => [join('', name.replaceAll('\\', '/')), each]),
  );
  const names = [...contents.keys()];
  function find(path: string, from: string): string | undefined {
    const wanted = join(from, path);
    if (contents.has(wanted)) return wanted;
    const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
    // Files that were picked one by one have lost their folders.
    const found = names.filter((name) => same(name, wanted) || same(name, baseName(wanted)));
    return found.length === 1 ? found[0] : undefined;
  }
  return { names, find, read: (name) => contents.get(name) as Content };
}

/** Reads each file of an import once, and all of them within the limits. */
export class Reader {
  readonly #opened = new Map<Files, Map<string, Opened>>();
  #size = 0;
  #count = 0;

  constructor(readonly notes: Notes) {}

  /** Reads a file. Its faults name it, unless it is the only one that was given. */
  open(files: Files, name: string): Opened {
    const opened = this.#opened.get(files) ?? new Map<string, Opened>();
    this.#opened.set(files, opened);
    const label = files.names.length === 1 && name === files.names[0] ? '' : name;
    if (!opened.has(name))
      opened.set(
        name,
        inFile(label, () => this.#read(files, name, label)),
      );
    return opened.get(name)!;
  }

  #read(files: Files, name: string, label: string): Opened {
    if (Math.max(++this.#count, files.names.length) > LIMITS.files) {
      refuse([], `There are more files than the limit of ${LIMITS.files}. Give fewer.`);
    }
    const content = files.read(name);
    this.#size += typeof content === 'string' ? content.length : content.byteLength;
    if (this.#size > LIMITS.size) {
      const what = this.#count > 1 ? 'Together the files are' : 'The file is';
      refuse([], `${what} over the limit of ${LIMITS.size / 1e6} MB. Leave out unused tokens.`);
    }
    const text = textOfFile(content, (note) => this.notes.warn(label ? [label] : [], note));
    return isStylesheet(name, text) ? { name, css: text } : { name, json: parseJson(text) };
  }
}
