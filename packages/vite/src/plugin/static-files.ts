// Where a static page goes, and that it goes nowhere else.
import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decoded } from '../serve/files.js';
import { refuse, show } from './options.js';

/** The folders and the name that a route's path stands for. Throws if it could lead anywhere else. */
export function segmentsOf(route: unknown): string[] {
  if (typeof route !== 'string' || !route.startsWith('/'))
    refuse('a page', route, 'is no path', 'Begin it with a slash, as in "/about".');
  if (/[?#]/.test(route))
    refuse('a page', route, 'has a query or a section', 'A static host goes by the path alone.');
  const segments = route.replace(/\/$/, '').split('/').slice(1).map(decoded);
  // Windows drops dots and spaces from the end of a name, and reads a backslash as a slash.
  if (segments.some((name) => !name || /^[. ]+$|[/\\\p{Cc}]/u.test(name))) {
    refuse(
      'a page',
      route,
      'cannot be the name of a file',
      'Leave out ".", "..", empty segments, backslashes, broken escapes and escaped slashes.',
    );
  }
  return segments as string[];
}

/** A file to write, by its path from the output folder. */
export interface StaticFile {
  readonly name: string;
  readonly content: string | Uint8Array;
  readonly route: string;
}

/** Writes the files, unless one would pass through a link, or replace one that `isTaken` or another. */
export function writeAll(
  folder: string,
  files: readonly StaticFile[],
  isTaken: (name: string) => boolean,
): void {
  const routes = new Map<string, string>();
  for (const { name, route } of files) {
    // Many disks ignore case.
    const other = routes.get(name.toLowerCase());
    routes.set(name.toLowerCase(), route);
    if (other !== undefined || isTaken(name)) {
      const owner = other === undefined ? 'a public or a built file' : `the page ${show(other)}`;
      refuse('a page', route, `would replace ${name}, which is ${owner}`, 'Leave one of them out.');
    }
    let path = folder;
    for (const segment of name.split('/')) {
      path = join(path, segment);
      if (lstatSync(path, { bigint: true, throwIfNoEntry: false })?.isSymbolicLink())
        refuse('a page', route, `would be written through the link ${path}`, 'Remove the link.');
    }
  }
  for (const { name, content } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
