import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { attempt, bin, root, temporaryFolder, writeFiles } from '../support/commands.js';
import {
  anchorsOf,
  manualPages,
  parseMarkdown,
  readPage,
  relativeLinksOf,
  snippetsOf,
} from '../support/markdown.js';

/** Compiles each snippet as a module of its own, and gives the errors by page and line. */
async function compileErrors(pages) {
  const snippets = pages.flatMap(([page, parsed]) =>
    snippetsOf(parsed).map((snippet) => ({ page, ...snippet })),
  );
  // What one adds to the package's types would reach all the others.
  const adds = ({ code }) => code.includes("declare module 'tansy-ui/");
  const groups = [
    snippets.filter((each) => !adds(each)),
    ...snippets.filter(adds).map((one) => [one]),
  ];
  return (await Promise.all(groups.map(errorsIn))).join('');
}

async function errorsIn(snippets) {
  const folder = temporaryFolder();
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFiles(folder, {
    ...Object.fromEntries(snippets.map(({ code }, index) => [`snippet-${index}.ts`, code])),
    'tsconfig.json': {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: {
        moduleDetection: 'force',
        noUnusedLocals: false,
        noUnusedParameters: false,
      },
      include: ['*.ts', join(root, 'packages/node.d.ts')],
      exclude: [],
    },
  });
  const { ok, output } = await attempt(folder, bin('tsc'), '-p', '.', '--pretty', 'false');
  if (ok) return '';
  return output.replace(/^snippet-(\d+)\.ts\((\d+),\d+\)/gm, (_, index, line) => {
    const snippet = snippets[index];
    return `${snippet.page}:${snippet.line + Number(line) - 1}`;
  });
}

function brokenLinks([page, parsed]) {
  return relativeLinksOf(parsed)
    .filter(({ target }) => {
      const [path, fragment] = target.split('#').map(decodeURIComponent);
      const file = path ? posix.join(path.startsWith('/') ? '' : posix.dirname(page), path) : page;
      if (file.startsWith('..') || !existsSync(join(root, file))) return true;
      return fragment && file.endsWith('.md') && !anchorsOf(readPage(file)).has(fragment);
    })
    .map(({ line, target }) => `${page}:${line}: ${target}`);
}

describe('the README and the manual', () => {
  const pages = () => manualPages().map((page) => [page, readPage(page)]);

  it('have TypeScript that compiles', async () => {
    assert.ok(snippetsOf(readPage('README.md')).length > 0, 'The README shows no code.');
    const errors = await compileErrors(pages());
    assert.ok(!errors, errors);
  });

  it('have relative links that resolve', () => {
    assert.deepEqual(pages().flatMap(brokenLinks), []);
  });

  it('name only source files that exist', () => {
    const named = manualPages().flatMap((page) => {
      const text = readFileSync(join(root, page), 'utf8');
      const paths = text.match(/(?<=`)(packages|apps|tests|tools|\w+\/src)\/[\w./-]+(?=`)/g) ?? [];
      return paths.map((path) => [page, path]);
    });
    const exists = (path) => ['', 'packages'].some((from) => existsSync(join(root, from, path)));
    assert.ok(named.length > 20);
    assert.deepEqual(
      named.filter(([, path]) => !exists(path) && !path.includes('/dist')),
      [],
    );
  });
});

describe('the checks of the manual', () => {
  const faulty = [
    'docs/faulty.md',
    parseMarkdown(
      [
        '[kept](../LICENSE), [gone](gone.md), [heading](../README.md#no-such-heading), `[code](x)`',
        '```ts',
        "import { html } from 'tansy-ui/html';",
        "html.div().href('/');",
        '```',
        '```ts',
        'html.div();',
        '```',
      ].join('\n'),
    ),
  ];

  it('name the page and line of an error, and keep snippets apart', async () => {
    const errors = await compileErrors([faulty]);
    assert.match(errors, /^docs\/faulty\.md:4: .*'href'/m);
    assert.match(errors, /^docs\/faulty\.md:7: .*'html'/m);
  });

  it('find a missing file and a missing heading', () => {
    assert.deepEqual(brokenLinks(faulty), [
      'docs/faulty.md:1: gone.md',
      'docs/faulty.md:1: ../README.md#no-such-heading',
    ]);
  });
});
