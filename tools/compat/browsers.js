// The oldest browsers that the README promises, and what MDN's data says that they have.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** MDN's browser data. */
export const data = require('@mdn/browser-compat-data');

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const stated = /Chrome\s+([\d.]+),\s+Firefox\s+([\d.]+)\s+and\s+Safari\s+([\d.]+)\s+or/.exec(
  readme,
);
if (!stated)
  throw new Error('The README no longer says "Chrome …, Firefox … and Safari … or later".');

/** The oldest version of each. */
export const OLDEST = { chrome: stated[1], firefox: stated[2], safari: stated[3] };

const atMost = (version, limit) =>
  /^≤?\d/.test(version) &&
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** The entry at a path such as `css.types.round`. */
export const entryAt = (path) =>
  path
    .split('.')
    .reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);

/** The promised browsers that lack a feature, under `prefix` if one is given. Partial support counts. */
export function lacking(path, prefix) {
  const support = entryAt(path)?.__compat?.support;
  if (!support) return [];
  return Object.keys(OLDEST).filter(
    (browser) =>
      ![support[browser]]
        .flat()
        .some(
          (each) =>
            !each.flags &&
            !each.alternative_name &&
            each.prefix === prefix &&
            atMost(each.version_added, OLDEST[browser]) &&
            !atMost(each.version_removed, OLDEST[browser]),
        ),
  );
}

/** A use of a feature that some promised browser lacks, as a list of one or none. */
export function finding(feature, where, browsers = lacking(feature)) {
  return browsers.length ? [{ feature, browsers, where }] : [];
}
