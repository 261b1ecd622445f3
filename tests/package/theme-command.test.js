import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { env, root, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';

const color = ($value) => ({ $type: 'color', $value });
const IMPORT = "import { defineTheme } from 'tansy-ui/themes';";
const resolverOf = (...paths) => ({
  resolutionOrder: [{ sources: paths.map(($ref) => ({ $ref })) }],
});
let folder;

function tansy(line) {
  const main = 'node_modules/tansy-ui/dist/themes/cli/main.js';
  const args = [main, ...line.split(' ').filter(Boolean)];
  return spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
}
const read = (name) => readFileSync(join(folder, name), 'utf8');

before(async () => {
  folder = await projectWith(await packTansy());
  writeFiles(folder, {
    'good.json': { brand: color('#0b7'), ink: color('#123'), chalk: color('#eee') },
    'night.json': { ink: color('#def') },
    'pale.json': { color: { text: color('#aaa') } },
    'broken.json': { a: color('{b}') },
    'nameless.json': { 'Deep Sea': color('#0b7a5c'), fog: color('#eee') },
    'usual.css': ':root { --primary: #0b7a5c } .dark { --primary: #5eead4 }',
    'dark/sets/core.json': { sea: color('#0b7a5c'), foam: color('#5eead4') },
    'dark/sets/light.json': { primary: color('{sea}') },
    'dark/sets/dark.json': { primary: color('{foam}') },
    'dark/sets/package.json': { name: 'tokens' },
    'dark/sets/tsconfig-build.json': '{ not tokens',
    'dark/sets/built.css': ':root { --primary: red }',
    'dark/all.resolver.json': resolverOf('sets/core.json', 'sets/light.json'),
    'away/up.resolver.json': resolverOf('../good.json'),
    'away/link.resolver.json': resolverOf('link.json'),
    'two.mjs': `${IMPORT} export const a = defineTheme({ name: 'a' }), b = defineTheme({ name: 'b' });`,
    'waived.mjs': `${IMPORT} export default defineTheme({ name: 'a', tokens: { color: { accentHover: '#3b82f6' } }, waivers: [{ foreground: 'onAccent', background: 'accentHover', reason: 'The logo' }] });`,
    'faint.json': {
      brand: color('#0b7'),
      $extensions: { 'tansy-ui': { version: 2, shared: { popup: 'color:#888;' } } },
    },
    'none.js': 'export default 1;',
    'throws.js': 'throw new Error("Oops");',
    'typed.ts': `${IMPORT} export default defineTheme({ name: 'typed' as string });`,
  });
  writeFileSync(join(folder, 'wide.json'), `\ufeff${read('good.json')}`, 'utf16le');
  symlinkSync(join(folder, 'good.json'), join(folder, 'away/link.json'));
  linkSync(join(folder, 'good.json'), join(folder, 'link.json'));
});

describe('tansy', () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const [line, status, expected] of [
    ['theme build --help', 0, /^Usage:/],
    ['--version', 0, new RegExp(`^${version}\n$`)],
    ['theme check wide.json', 0, /custom tokens: ink, chalk\n.* (\d+) of \1 pairs meet WCAG AA/],
    ['theme check two.mjs --export b', 0, /^b: /],
    [
      'theme build good.json --selector .a --scheme dark --layer x',
      0,
      /^@layer x[^]*\.a[^]*scheme: dark/,
    ],
    ['theme build good.json --map color.text=ink,chalk', 0, /color-text: light-dark\(#123, #eee\)/],
    ['theme build good.json --dark night.json', 0, /custom-ink: light-dark\(#123, #def\)/],
    ['theme build two.mjs --export a --format tokens', 0, /"colorSpace": "srgb"/],
    [
      'theme build good.json --format tailwind --scheme dark --layer x',
      0,
      /^@theme inline[^]*--color-custom-ink: [^]*@layer x[^]*scheme: dark/,
    ],
    [
      'theme build good.json --format tailwind --selector .a',
      2,
      /--selector does not apply to Tail/,
    ],
    ['theme build good.json --format tailwind --layer a{', 2, /^tansy: "a{" is no layer name/],
    ['theme build good.json --format sass', 2, /Use css, tailwind or tokens/],
    ['theme check pale.json', 1, /light: text #aaaaaa on canvas #ffffff has 2.32:1.*Try #/],
    ['theme check waived.mjs', 0, /has 3.67:1 and needs 4.5:1. Waived: The logo\n.*and 2 waived/],
    ['theme check faint.json', 1, /light, shared.popup: text #888888 on raised/],
    ['theme check good.json --level AAA', 1, /needs 7:1/],
    [
      'theme check usual.css',
      0,
      /theme=light,dark.*\ncolor.accent +primary \(guessed\)\nDerived: /,
    ],
    ['theme check usual.css --no-guess', 1, /--map brand=primary\n.*No token gives/],
    ['theme check nameless.json', 1, /likeliest:\n {2}--map 'brand=Deep Sea'/],
    ['theme build dark/sets', 0, /color-accent: light-dark\(#0b7a5c, #5eead4\)/],
    ['theme build dark/sets --context theme=dark', 0, /color-accent: (light-dark\()?#5eead4/],
    ['theme check dark/sets/light.json dark/sets/core.json', 0, /color.accent +primary/],
    ['theme check dark/all.resolver.json', 0, /color.accent +primary/],
    ['theme check away/up.resolver.json', 2, /outside the files and folders given/],
    ['theme check away/link.resolver.json', 2, /outside the files and folders given/],
    ['theme check away/up.resolver.json good.json', 0, /^brand +brand \(named\)/],
    ['theme build dark/all.resolver.json -o dark/sets/core.json', 2, /is an input/],
    ['theme check usual.css --context theme=dim', 2, /no context theme=dim/],
    ['', 2, /The commands are/],
    ['theme check good.json --nope', 2, /Unknown option '--nope'/],
    ['theme check good.json --out a.css', 2, /--out does not apply/],
    ['theme check gone.json', 2, /no file gone.json/],
    ['theme check broken.json', 2, /broken.json: a: "{b}" leads to nothing/],
    ['theme check two.mjs', 2, /--export: a, b/],
    ['theme check none.js', 2, /exports no theme/],
    ['theme check throws.js', 2, /did not load: Error: Oops/],
    [
      'theme check typed.ts',
      ...(process.features.typescript ? [0, /^typed: /] : [2, /compile it/]),
    ],
  ]) {
    it(`${line} ends with ${status}`, () => {
      const result = tansy(line);
      assert.match(status === 2 ? result.stderr : result.stdout, expected);
      assert.equal(result.status, status);
    });
  }

  it('never writes over an input, under any name', () => {
    const inputs = [read('good.json'), read('night.json')];
    for (const out of ['./good.json', 'link.json', 'night.json']) {
      assert.match(
        tansy(`theme build good.json --dark night.json -o ${out}`).stderr,
        /is an input/,
      );
    }
    assert.deepEqual([read('good.json'), read('night.json')], inputs);
  });

  it('keeps the last output when a build fails', () => {
    assert.equal(tansy('theme build good.json -o out/a.css').status, 0);
    assert.equal(tansy('theme build broken.json -o out/a.css').status, 2);
    assert.equal(read('out/a.css'), tansy('theme build good.json').stdout);
    assert.deepEqual(readdirSync(join(folder, 'out')), ['a.css']);
  });
});
