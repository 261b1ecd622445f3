// The lists that follow from the folders of packages/elements. They are read as text, since the
// package does not compile until they are right.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { localeFiles } from './locale-files.js';

const SOURCES = 'packages/elements/src';
const NOTICE = '// Made by "npm run generate", from the files that it imports.';

/** The groups of the first release. Any other is optional, so that a whole translation still compiles. */
const REQUIRED = `ask breadcrumb button choice combobox commandPalette dataTable dates dialog field
  fileInput form markdown markdownEditor pagination pinEntry rating shortcut slider spinEntry steps
  tabs tag textField toast tree`.split(/\s+/);

const PARTS = /^export const (\w+)Parts\b.*\bdefineParts\(/gm;
const STRINGS = /^export const (\w+)Strings\b/gm;

/** Each name that `pattern` finds in `files`, in order, with its file. */
function namesIn(files, pattern, read) {
  const found = new Map();
  for (const file of files) {
    for (const [, name] of read(file).matchAll(pattern)) {
      if (found.has(name))
        throw new Error(`${found.get(name)} and ${file} both declare "${name}". Rename one.`);
      found.set(name, file);
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1));
}

const imports = (found, suffix, start) =>
  found
    .map(([name, file]) => {
      return `import type { ${name}${suffix} } from '${start}/${file.replace(/\.ts$/, '.js')}';`;
    })
    .join('\n');

const partsText = (parts) => `${NOTICE}
${imports(parts, 'Parts', '.')}

/** The names of each widget's parts, which a theme may restyle. Row and Column are \`flexbox\`. */
export interface WidgetParts {
${parts.map(([name]) => `  ${name}: keyof typeof ${name}Parts;`).join('\n')}
}
`;

const stringsText = (groups) => `${NOTICE}
${imports(groups, 'Strings', '..')}

/**
 * Every string that a widget shows or announces. The English ones sit beside their widgets, so that
 * a bundle has only those that it uses. Numbers reach them formatted, unless they decide a plural.
 */
export interface Strings {
${groups.map(([name]) => `  ${name}${REQUIRED.includes(name) ? '' : '?'}: typeof ${name}Strings;`).join('\n')}
}
`;

/** `WidgetParts`, `Strings` and the locales of the repository in `folder`, by their path in it. */
export function folderFiles(folder) {
  const all = readdirSync(join(folder, SOURCES), { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
  const ending = (end) => all.filter((file) => file.endsWith(end));
  const read = (file) => readFileSync(join(folder, SOURCES, file), 'utf8').replaceAll('\r\n', '\n');
  const groups = namesIn(ending('.strings.ts'), STRINGS, read);
  const files = {
    'widget-parts.ts': partsText(namesIn(ending('.styles.ts'), PARTS, read)),
    'i18n/strings.ts': stringsText(groups),
    ...localeFiles(groups, (file) => (all.includes(file) ? read(file) : '')),
  };
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => [`${SOURCES}/${file}`, text]),
  );
}
