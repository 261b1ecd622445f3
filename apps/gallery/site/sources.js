// What the site knows of the repository: its pages, guides, API and figures.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const WIDGETS = 'packages/elements/src/widgets';
const CATEGORIES = ['Actions', 'Forms', 'Overlays', 'Navigation', 'Data', 'Display', 'Layout'];

/** The absolute path of a file in the repository. */
export const pathOf = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const read = (file) => readFileSync(pathOf(file), 'utf8');
const plain = (markdown) => markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/[`*]/g, '');

/** The generated description of the API. */
export const api = () => JSON.parse(read('api/api.json'));

/** The size of a page with each widget alone, in bytes. */
export const sizes = () => JSON.parse(read('api/sizes.json'));

/** The manual's pages, in the order of the README's table. */
export function guides() {
  const listed = [...read('README.md').matchAll(/^\| \[([^\]]+)\]\(docs\/([\w-]+)\.md\)/gm)];
  return listed
    .filter(([, , file]) => existsSync(pathOf(`docs/${file}.md`)))
    .map(([, name, file]) => {
      const prose = read(`docs/${file}.md`).replace(/^```[^]*?^```/gm, '');
      const headings = [...prose.matchAll(/^#{2,3} (.+)/gm)].map(([, text]) => plain(text));
      return { name, file, headings, prose };
    });
}

/** The page of the manual that says most about a widget, if any names it. */
export function guideAbout(widget, all = guides()) {
  const count = (text, pattern) => text.match(new RegExp(pattern, 'gm'))?.length ?? 0;
  // A heading or a row of its own counts for more than being someone else's example.
  const weight = ({ prose }) =>
    count(prose, `\\b${widget}\\b`) +
    10 * count(prose, `^\\| \`${widget}\``) +
    20 * count(prose, `^#.*\\b${widget}\\b|^# ${widget}s\\b`);
  const [best] = all.toSorted((a, b) => weight(b) - weight(a));
  return weight(best) ? { name: best.name, file: best.file } : undefined;
}

/** The widgets' pages. Their names are read as text, so that the navigation loads none of them. */
export function widgetPages() {
  const pages = readdirSync(pathOf(WIDGETS)).flatMap((folder) => {
    const file = `${WIDGETS}/${folder}/gallery/page.ts`;
    if (!existsSync(pathOf(file))) return [];
    const text = read(file);
    const field = (name, value) => new RegExp(`^  ${name}: ${value}`, 'm').exec(text)?.[1];
    const category = field('category', "'(\\w+)'");
    const widgets = field('widgets', '{([^}]+)}')?.match(/\w+/g);
    if (!CATEGORIES.includes(category) || !widgets)
      throw new Error(`${file} needs its widgets, and a category: ${CATEGORIES.join(', ')}.`);
    const path = field('path', "'(.+)'") ?? folder;
    const types = field('types', '\\[([^\\]]+)')?.match(/\w+/g) ?? [];
    return { folder, path, category, widgets, types, file: pathOf(file) };
  });
  const rank = ({ category }) => CATEGORIES.indexOf(category);
  return pages.toSorted(
    (a, b) => rank(a) - rank(b) || a.widgets[0].localeCompare(b.widgets[0], 'en'),
  );
}

/** The rows of the first table in the page on performance. */
export function figures() {
  const [table] = /(?:^\|.*\n)+/m.exec(read('docs/performance.md'));
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, 3)
      .map((cell) => plain(cell.trim())),
  );
}
