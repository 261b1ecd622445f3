import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './source.js';

const WIDGETS = 'packages/elements/src/widgets';

/** Code that exports the options of each `<name>.define.ts`, by its path. */
function defineOptionsCode() {
  const files = readdirSync(join(root, WIDGETS))
    .map((name) => `${WIDGETS}/${name}/${name}.define.ts`)
    .filter((file) => existsSync(join(root, file)));
  return `${files.map((file, at) => `import { options as $${at} } from '../${file}';`).join('')}
    export const defineOptions = { ${files.map((file, at) => `'${file}': $${at}`).join()} };`;
}

/** Runs the sources, for what only values know: kinds, defaults, class names, options and tokens. */
export async function loadValues() {
  const contents = `
    ${defineOptionsCode()}
    export * as elements from './elements/src/index.ts';
    export * as prebuilt from '../tools/build/prebuilt/exports.js';
    export { defaultTokens } from './elements/src/tokens/all-tokens.ts';
    export { tokenProperty } from './elements/src/tokens/token.ts';
    export { toastParts } from './elements/src/widgets/toast/toast.styles.ts';
    export { declaredProps } from './core/src/define/attributes.ts';
    export { hyphenate } from './html/src/internal.ts';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'packages') },
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
  });
  const code = `${outputFiles[0].text}\n//# sourceURL=tansy-sources.js`;
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}
