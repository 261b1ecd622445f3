// Gives the gallery modules that are made from the repository, each of which loads on its own.
// oxlint-disable-next-line no-restricted-imports -- Vite's aliases do not reach its own config
import { schemeScript } from '../../../packages/html/src/styles/scheme-script.ts';
import { api, figures, guideAbout, guides, pathOf, sizes, widgetPages } from './sources.js';

const ELEMENTS = 'tansy-ui/elements';
const text = JSON.stringify;
const data = (value) => `export default JSON.parse(${text(text(value))});`;
const entryPath = (name) => `api/${name.replace('tansy-ui/', '').replaceAll('/', '-')}`;
const source = (file) => text(pathOf(`apps/gallery/src/${file}`));
// The lists of accepted types are for the check of compatibility, and are long.
const brief = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (key === 'accepts' ? undefined : inner)));

function pages() {
  const page = (section, name, path, load) =>
    `{ section: ${text(section)}, name: ${text(name)}, path: ${text(path)}, load: ${load} }`;
  const from = (module, make, ...more) =>
    `() => Promise.all([import(${source(module)}), ${more.map((each) => `import(${text(each)})`).join()}]).then(([code, data]) => code.${make})`;
  const widgets = widgetPages().map(({ category, widgets: [name], path, file }) =>
    page(
      category,
      name[0].toUpperCase() + name.slice(1),
      path,
      from('pages/widget-page.ts', `widgetPage(${text(path)}, data.default)`, file),
    ),
  );
  const manual = guides().map(({ name, file }) =>
    page(
      'Guides',
      name,
      `guide/${file}`,
      from(
        'guides/guide.ts',
        `guidePage(${text(file)}, data.default)`,
        `${pathOf(`docs/${file}.md`)}?raw`,
      ),
    ),
  );
  const reference = api().entries.map(({ name }) =>
    page(
      'API',
      name.replace('tansy-ui/', ''),
      entryPath(name),
      from('guides/reference.ts', 'referencePage(data.default)', `virtual:entry/${name}`),
    ),
  );
  return `export const widgets = [${widgets.join()}], guides = [${manual.join()}], reference = [${reference.join()}];`;
}

/** What search offers beside the pages, as [group, label, path, section]. */
function search() {
  const { widgets, entries } = api();
  const props = widgetPages().flatMap(({ path, widgets: names }) =>
    widgets
      .filter(({ name }) => names.includes(name))
      .flatMap((widget) =>
        widget.props
          .filter(({ name }) => !/^(id|class)$/.test(name))
          .map(({ name }) => ['Props', `${widget.name} ${name}`, path, `${widget.name} ${name}`]),
      ),
  );
  const headings = guides().flatMap(({ name, file, headings: all }) =>
    all.map((heading) => ['Sections', `${name}: ${heading}`, `guide/${file}`, heading]),
  );
  const exported = entries.flatMap((entry) =>
    entry.exports.map(({ name, kind }) => [
      'Exports',
      name,
      entryPath(entry.name),
      `${kind} ${name}`,
    ]),
  );
  return [...headings, ...exported, ...props];
}

function described() {
  const { widgets, toast } = api();
  return [...widgets, toast];
}

/** A module that has, for each name, a function that loads `virtual:<kind>/<name>`. */
const loaders = (kind, names) =>
  `export default {${names.map((name) => `${name}: () => import('virtual:${kind}/${name}')`).join()}};`;

const modules = {
  pages,
  search: () => data(search()),
  figures: () => data(figures()),
  widgets: () =>
    loaders(
      'widget',
      described().map(({ name }) => name),
    ),
  types: () =>
    loaders(
      'export',
      widgetPages().flatMap(({ types }) => types),
    ),
  'page-paths': () =>
    data(Object.fromEntries(widgetPages().map(({ folder, path }) => [folder, path]))),
  'guide-links': () => {
    const all = guides();
    const names = widgetPages().map(({ widgets: [name] }) => name);
    return data(Object.fromEntries(names.map((name) => [name, guideAbout(name, all)])));
  },
  widget: (name) =>
    data({ ...brief(described().find((each) => each.name === name)), bytes: sizes()[name] }),
  entry(name) {
    const pageOf = widgetPages().flatMap(({ path, widgets }) =>
      widgets.map((each) => [each, path]),
    );
    const { exports } = brief(api().entries.find((each) => each.name === name));
    const paths = new Map(name === ELEMENTS ? pageOf : []);
    return data({
      name,
      exports: exports.map((each) => ({ ...each, page: paths.get(each.name) })),
    });
  },
  export(name) {
    const { exports } = api().entries.find((each) => each.name === ELEMENTS);
    const found = exports.find((each) => each.name === name);
    if (!found) throw new Error(`${ELEMENTS} does not export ${name}. Run "npm run generate".`);
    return data(found);
  },
};

/** The Vite plug-in. It also serves the script that applies the saved scheme before the first paint. */
export function site() {
  return {
    name: 'site',
    resolveId: (id) => (id.startsWith('virtual:') ? `\0${id}` : undefined),
    load(id) {
      const [, kind, name] = /^\0virtual:([\w-]+)\/?(.*)/.exec(id) ?? [];
      return modules[kind]?.(name);
    },
    transformIndexHtml: () => [{ tag: 'script', attrs: { src: './scheme.js' }, injectTo: 'head' }],
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'scheme.js', source: schemeScript });
    },
    configureServer({ middlewares }) {
      middlewares.use('/scheme.js', (_, response) =>
        response.setHeader('Content-Type', 'text/javascript').end(schemeScript),
      );
    },
  };
}
