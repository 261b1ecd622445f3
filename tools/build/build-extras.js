// The parts of dist/ that are made from the compiled modules, or from api/api.json.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { htmlDataOf, manifestOf } from '../api/editor-data.js';

/** The licences of the libraries inside a bundle, which have to travel with it. */
function licencesOf(root, { inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].map((folder) => {
    const name = folder.split('node_modules/').at(-1);
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is in tansy.js, and has no licence file to ship with it.`);
    return `${name}\n\n${readFileSync(join(root, folder, file), 'utf8').trim()}\n`;
  });
  return texts.sort().join(`\n${'-'.repeat(80)}\n\n`);
}

// `sideEffects` lists only what is shipped, so the bundler would drop the module that reads the prefix.
const keepPrefix = {
  name: 'keep-prefix',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/prefix\.js$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: true,
    })),
};

// A package can import itself by name, but the nearest package to the entry is that of the tools.
const ownPackage = (root) => ({
  name: 'own-package',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^tansy-ui\// }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: true }),
    ),
});

async function writePrebuilt(root) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['tools/build/prebuilt/entry.js'],
    outfile: 'dist/tansy.js',
    // The repository's own settings would lead `tansy-ui/*` to the sources.
    tsconfigRaw: {},
    plugins: [ownPackage(root), keepPrefix],
    // lit-html's build for Node is the browser's, but for a guard that lets a server import it.
    platform: 'neutral',
    conditions: ['production', 'node'],
    mainFields: ['module', 'main'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    // Errors name the widget by its class.
    keepNames: true,
    sourcemap: true,
    metafile: true,
    legalComments: 'none',
    banner: { js: '/*! Tansy, MIT licence. For the libraries inside, see tansy.licenses.txt. */' },
  });
  const licences = licencesOf(root, metafile.outputs['dist/tansy.js']);
  writeFileSync(join(root, 'dist/tansy.licenses.txt'), licences);
  const types = readFileSync(join(root, 'tools/build/prebuilt/exports.js'), 'utf8');
  writeFileSync(join(root, 'dist/tansy.d.ts'), `import 'tansy-ui/elements/define';\n${types}`);
}

/** Adds the prebuilt module, the themes' files, the frameworks' types and the editors' data. */
export async function buildExtras(root) {
  const write = (file, text) => writeFileSync(join(root, 'dist', file), text);
  const themes = await import(pathToFileURL(join(root, 'dist/themes/index.js')).href);
  write('themes/scheme.classic.js', `${themes.schemeScript}\n`);
  for (const theme of themes.builtInThemes) write(`themes/${theme.name}.css`, themes.toCss(theme));

  cpSync(join(root, 'packages/elements/types'), join(root, 'dist/elements/types'), {
    recursive: true,
  });
  write('elements/types/empty.js', 'export {};\n');

  const api = JSON.parse(readFileSync(join(root, 'api/api.json'), 'utf8'));
  write('custom-elements.json', JSON.stringify(manifestOf(api)));
  write('vscode.html-data.json', JSON.stringify(htmlDataOf(api)));
  await writePrebuilt(root);
}
