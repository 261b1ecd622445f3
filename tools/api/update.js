import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFINE, defineFiles } from './define-files.js';
import { REACT, reactFiles } from './react-files.js';
import { compare, promisesOf, reportText } from './report.js';
import { toJson } from './to-json.js';

const REPORT = 'api/report.json';
const list = (lines) => lines.map((line) => `\n  ${line}`).join('');
const read = (folder, file) =>
  existsSync(join(folder, file))
    ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')
    : undefined;

/** Writes `files` under `folder`, and removes those with no text. With `check`, it only says which differ. */
export function writeStale(folder, files, { check = false } = {}) {
  const stale = Object.keys(files).filter((file) => read(folder, file) !== files[file]);
  if (check)
    return stale.length ? [`These files are stale. Run "npm run generate".${list(stale)}`] : [];
  for (const file of stale) {
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    if (files[file]) writeFileSync(path, files[file]);
    else rmSync(path);
  }
  return [];
}

/**
 * Brings the generated files under `folder` up to date with `api`, or with `check` only compares them.
 * Gives what is wrong, as messages. Only `accept` lets a promise leave the report.
 */
export function update(folder, api, { check = false, accept = false } = {}) {
  const report = read(folder, REPORT);
  if (!report && !accept)
    return [`${REPORT} is missing. Restore it, or start anew with "npm run generate -- --accept".`];

  const { faults, kept } = compare(accept ? {} : JSON.parse(report).promises, promisesOf(api));
  const files = {
    'api/api.json': toJson(api),
    [REPORT]: reportText(kept),
    ...defineFiles(api),
    ...reactFiles(api),
  };
  for (const made of [DEFINE, REACT].filter((each) => existsSync(join(folder, each))))
    for (const name of readdirSync(join(folder, made))) files[`${made}/${name}`] ??= undefined;
  return [
    ...writeStale(folder, files, { check }),
    faults.length &&
      `The public API has lost something that ${REPORT} promises:${list(faults)}\n` +
        `Put it back. If it was never committed, run "git checkout ${REPORT}" and generate again. ` +
        'If the change is meant, or breaks no one, run "npm run generate -- --accept".',
  ].filter(Boolean);
}
