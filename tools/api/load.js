import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './source.js';

/** Runs the sources, for what only values know: kinds, defaults, class names and tokens. */
export async function loadValues() {
  const contents = `
    export * as elements from './elements/src/index.ts';
    export * as prebuilt from '../tools/build/prebuilt/exports.js';
    export { defaultTokens } from './elements/src/tokens/defaults.ts';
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
