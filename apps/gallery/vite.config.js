import { sourceAliases } from '@tansy/tools/source-aliases';
import { defineConfig } from 'vite';
import { playground } from './site/playground.js';
import { site } from './site/plugin.js';

const together = (name, test, tags) => ({
  name,
  test,
  tags,
  includeDependenciesRecursively: false,
});

// Left alone, the first screen is a hundred small files, which compress badly.
const groups = [
  together('kit', (id) => !/apps.gallery|virtual:/.test(id), ['$initial']),
  together('shell', /gallery.src.(router|pages|shell)|virtual:pages/, ['$initial']),
  together('counters', /examples.counters/),
  together('layout', /widgets.(flexbox|grid|label|badge|avatar|card|progress-bar).[\w.-]+$/),
  together(
    'fields',
    /widgets.(entry|spin-entry|slider).[\w.-]+$|shared.(numbers|control.text-field|base.drag-start)\b/,
  ),
];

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
      output: { codeSplitting: { groups } },
    },
  },
});
