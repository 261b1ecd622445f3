import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Files } from '../design-tokens/files/files.js';
import { isOther, tokenPaths } from '../design-tokens/files/folder.js';
import { LIMITS } from '../design-tokens/json.js';
import { checkFile, stat } from './files.js';

/** Token files on a disk. */
export interface DiskFiles extends Files {
  /** The paths of those that were given or have been read, which no output may replace. */
  readonly inputs: string[];
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, realpathSync(path));
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The token files in a folder, at any depth. */
function filesIn(top: string): string[] {
  const found: string[] = [];
  const real = realpathSync(top);
  let seen = 0;
  (function visit(folder: string): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
    for (const entry of entries.filter(({ name }) => !isOther(name))) {
      const path = join(folder, entry.name);
      if (++seen > LIMITS.files * 10) {
        throw new Error(
          `${top} holds over ${LIMITS.files * 10} files. Name the folder that has the tokens.`,
        );
      }
      if (entry.isDirectory()) visit(path);
      else if (stat(path)?.isFile() && isInside(real, path)) found.push(path);
    }
  })(top);
  const files = tokenPaths(found);
  if (files.length) return files;
  throw new Error(`${top} has no token files. Name a folder with .json or .css files.`);
}

/** The files and folders that the command was given. A `$ref` is read only from inside their folders. */
export function diskFiles(given: readonly string[]): DiskFiles {
  const isFolder = (path: string): boolean => !!stat(path)?.isDirectory();
  const inputs = given.flatMap((path) =>
    isFolder(path) ? filesIn(path) : (checkFile(path), path),
  );
  const folders = given.map((path) => (isFolder(path) ? path : dirname(path)));
  // Names count from the folder that has them all, so that one above it called "dark" means nothing.
  let top = realpathSync(folders[0]!);
  while (top !== dirname(top) && !folders.every((folder) => isInside(top, folder)))
    top = dirname(top);
  const placeOf = (path: string): string =>
    join(realpathSync(dirname(path)), relative(dirname(path), path));
  const nameOf = (path: string): string => relative(top, placeOf(path)).replaceAll(sep, '/');
  return {
    inputs,
    names: [...new Set(inputs.map(nameOf))],
    find(path, from) {
      const found = join(top, dirname(from), path);
      const isGiven =
        !path.includes('\0') &&
        stat(found)?.isFile() &&
        folders.some((each) => isInside(realpathSync(each), found));
      return isGiven ? nameOf(found) : undefined;
    },
    read(name) {
      const path = join(top, name);
      inputs.push(path);
      if (stat(path)!.size <= LIMITS.size) return readFileSync(path);
      throw new Error(
        `${name} is over the limit of ${LIMITS.size / 1e6} MB. Leave out unused tokens.`,
      );
    },
  };
}
