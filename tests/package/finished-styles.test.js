import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { styleModules, tighten } from '../../tools/build/finish-styles.js';
import { bundleForNode } from '../support/bundle.js';
import { root } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';

/** A module's styles and parts, as data. */
function contentsOf(module, html, tidy = (text) => text) {
  const partOf = (part) => [part.name, part.className, tidy(html.div().part(part).$look.base)];
  return Object.keys(module)
    .sort()
    .map((name) => [
      name,
      module[name].$text ? tidy(module[name].$text) : Object.values(module[name]).map(partOf),
    ]);
}

describe('the styles that the build finishes', () => {
  let dist, finished;
  const load = (file) => import(pathToFileURL(join(dist, file)));

  before(async () => {
    dist = join(await projectWith(await packTansy()), 'node_modules/tansy-ui/dist');
    finished = styleModules(dist).filter((file) =>
      readFileSync(join(dist, file), 'utf8').includes('new FinishedStyle('),
    );
  });

  it("include every widget's", () => {
    const widgets = styleModules(dist).filter((file) => file.includes('/widgets/'));
    assert.ok(widgets.length > 45, `Only ${widgets.length} widgets have styles.`);
    assert.deepEqual(
      widgets.filter((file) => !finished.includes(file)),
      [],
    );
  });

  it('have the names and the tightened text of their sources', async () => {
    const sourceOf = (file) =>
      JSON.stringify(join(root, 'packages', file.replace('/', '/src/').replace(/js$/, 'ts')));
    const lines = finished.map((file, index) => `export * as m${index} from ${sourceOf(file)};`);
    const sources = await import(
      await bundleForNode(`export { html } from 'tansy-ui/html';\n${lines.join('\n')}`)
    );
    const { html } = await load('html/index.js');
    const all = [];
    for (const [index, file] of finished.entries()) {
      const built = contentsOf(await load(file), html);
      assert.deepEqual(built, contentsOf(sources[`m${index}`], sources.html, tighten), file);
      all.push(...built.flat(3));
    }
    for (const piece of ['@keyframes', 'var(--tansy-color-text,', '\x03'])
      assert.ok(all.join().includes(piece), `No style has ${JSON.stringify(piece)}.`);
  });

  it('are tightened outside their strings alone', () => {
    const text =
      'content:"a, b";color:var(--a, light-dark(#fff, #fff));fill:light-dark(#fff, #fff0);';
    assert.equal(tighten(text), 'content:"a, b";color:var(--a,#fff);fill:light-dark(#fff,#fff0);');
    assert.equal(
      tighten('a > b{c:calc(0.5em * -10.5 - 1px / 2) "0.5 > 1";}'),
      'a>b{c:calc(.5em*-10.5 - 1px/2) "0.5 > 1";}',
    );
  });

  it('leave public styles open to more', async () => {
    const kit = await load('elements/authoring/index.js');
    const styles = [kit.focusRing, kit.popupSurface, kit.fieldStyles, kit.optionListStyles];
    for (const style of styles.flatMap((each) => (each.$text ? [each] : Object.values(each))))
      assert.match(style.color('peru').$text, /color:peru;/);
  });
});
