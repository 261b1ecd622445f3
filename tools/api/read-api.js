import { join } from 'node:path';
import { loadValues } from './load.js';
import { readExports } from './read-exports.js';
import { readWidgets } from './read-widgets.js';
import { entryPoints, importPaths, openSource, root } from './source.js';

const ELEMENTS = join(root, 'packages/elements/src');

function readTokens({ checker, doc, exportsOf }, { defaultTokens, tokenProperty }) {
  const { writtenDefaults, chartColors } = Object.fromEntries(
    exportsOf(join(ELEMENTS, 'tokens/defaults.ts')),
  );
  const inside = (symbol) => checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol));
  return inside(writtenDefaults).flatMap((group) =>
    [...inside(group), ...(group.name === 'color' ? inside(chartColors) : [])].map((token) => ({
      group: group.name,
      name: token.name,
      property: tokenProperty(group.name, token.name),
      default: defaultTokens[group.name][token.name],
      doc: doc(token),
    })),
  );
}

/** The whole public API, read from the sources: what api/api.json holds. */
export async function readApi() {
  const values = await loadValues();
  const source = openSource();
  try {
    const { widgets, toast } = readWidgets(source, values, join(ELEMENTS, 'index.ts'));
    // Their members are listed with the widget.
    const bare = new Set(widgets.flatMap(({ name }) => [name, `${name}Props`, `${name}Events`]));
    const entries = entryPoints().map(([name, file]) => ({
      name,
      exports: readExports(source, file, bare),
    }));
    return {
      version: 1,
      paths: importPaths(),
      prebuilt: Object.keys(values.prebuilt).sort(),
      entries,
      widgets,
      toast,
      tokens: readTokens(source, values),
    };
  } finally {
    source.close();
  }
}
