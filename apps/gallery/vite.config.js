import { sourceAliases } from '@tansy/tools/source-aliases';
import { defineConfig } from 'vite';
import { playground } from './site/playground.js';
import { site } from './site/plugin.js';

// What the shell takes from the kit. Left alone, it is a hundred small files, which compress badly.
const kit = {
  name: 'kit',
  tags: ['$initial'],
  test: (id) => !/apps[\\/]gallery|virtual:/.test(id),
  includeDependenciesRecursively: false,
};

export default defineConfig({
  // Relative addresses and hash links let the build sit under any path.
  base: './',
  plugins: [playground(), site()],
  resolve: { alias: sourceAliases },
  build: {
    // `default-src 'self'` refuses data: URLs.
    assetsInlineLimit: 0,
    // Older targets would have `light-dark()` rewritten.
    cssTarget: ['chrome123', 'firefox125', 'safari17.5'],
    // Listing what each page needs would add a tenth to the first screen.
    modulePreload: false,
    rolldownOptions: {
      input: ['index.html', 'demo.html'],
      output: { codeSplitting: { groups: [kit] } },
    },
  },
});
