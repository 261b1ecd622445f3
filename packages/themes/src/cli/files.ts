import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import process from 'node:process';

/** What is at a path, if anything is. */
export const stat = (path: string): ReturnType<typeof statSync> =>
  statSync(path, { bigint: true, throwIfNoEntry: false });

/** Throws unless `path` is a file. */
export function checkFile(path: string): void {
  const found = stat(path);
  if (!found) throw new Error(`There is no file ${path}. Check its spelling.`);
  if (!found.isFile())
    throw new Error(`${path} is not a file. Name a token file or a theme module.`);
}

/** Writes all of `text` or none of it, and never over one of `inputs`, under any name. */
export function writeOutput(path: string, text: string, inputs: readonly string[]): void {
  const old = stat(path);
  if (old && !old.isFile()) throw new Error(`${path} is not a file. Give --out a file's name.`);
  if (old && inputs.map(stat).some((input) => input?.ino === old.ino && input.dev === old.dev)) {
    throw new Error(`${path} is an input, and would be lost. Give --out another name.`);
  }
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, text, { flag: 'wx' });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
