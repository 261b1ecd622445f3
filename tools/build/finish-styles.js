// Replaces the widgets' `css()` chains with the text that they make, so that a page needs neither
// the style builder nor the table of tokens, and has less to do as it loads.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

const PURE = '/* @__PURE__ */';

function modulesIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith(ending));
}

/** The `*.styles.js` modules, by their path in `dist`. */
export const styleModules = (dist) => modulesIn(dist, '.styles.js');

/** The same CSS in fewer bytes: no space after a comma or around most signs, no zero before a point, and one colour for a pair that is alike. Strings stay. */
export function tighten(text) {
  return text
    .replace(
      /("[^"]*"|'[^']*')|, |: (?=\w)|@media (?=\()| [>~] | [*/] (?=[\d-])|(?<![\w.])0(?=\.\d)/g,
      (found, string) => string ?? found.replace(/[ 0]/g, ''),
    )
    .replace(/light-dark\((#\w+),\1\)/g, '$1');
}

/** Rewrites each module of styles that exports nothing but parts and finished styles. */
export async function finishStyles(dist) {
  const load = (file) => import(pathToFileURL(join(dist, file)).href);
  const { html } = await load('html/index.js');
  const { DECORATE, FinishedStyle } = await load('html/internal.js');
  const isParts = (value) =>
    typeof value === 'object' && Object.values(value).every((each) => each?.[DECORATE]);
  const isFinished = (value) => value instanceof FinishedStyle;
  const styleCode = (text) => `${PURE} new FinishedStyle(${JSON.stringify(tighten(text))})`;

  function partsCode(parts) {
    const [, widget] = /^tansy-(.*)__/.exec(Object.values(parts)[0].className);
    const lines = Object.entries(parts).map(
      ([name, part]) =>
        `  ${JSON.stringify(name)}: ${styleCode(html.div().part(part).$look.base)},`,
    );
    return [`${PURE} defineParts('${widget}', {`, ...lines, '})'].join('\n');
  }

  // All are loaded before any is rewritten, as they import each other.
  const modules = await Promise.all(
    styleModules(dist).map(async (file) => [file, Object.entries(await load(file))]),
  );
  for (const [file, exported] of modules) {
    if (!exported.every(([, value]) => isFinished(value) || isParts(value))) continue;
    const from = (target) => posix.relative(posix.dirname(file), target);
    const lines = [
      `// The text that ${posix.basename(file, '.js')}.ts makes.`,
      exported.some(([, value]) => isParts(value)) &&
        `import { defineParts } from '${from('core/index.js')}';`,
      `import { FinishedStyle } from '${from('html/internal.js')}';`,
      ...exported.map(
        ([name, value]) =>
          `export const ${name} = ${isFinished(value) ? styleCode(value.$text) : partsCode(value)};`,
      ),
    ];
    writeFileSync(join(dist, file), `${lines.filter(Boolean).join('\n')}\n`);
    rmSync(join(dist, `${file}.map`));
  }
}

/** Has the widgets' entry point load all words and styles first. Side by side in a bundle, their texts compress better. */
export function loadStylesFirst(dist) {
  const index = join(dist, 'elements/index.js');
  const imports = ['.strings.js', '.styles.js']
    .flatMap((ending) => modulesIn(join(dist, 'elements'), ending).sort())
    .map((file) => `export {} from './${file}';`);
  // On the first line, which keeps the source map's lines right.
  writeFileSync(index, imports.join('') + readFileSync(index, 'utf8'));
}
