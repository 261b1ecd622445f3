// The checks of the custom elements as installed. install.test.js runs them, since it has the project.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { attempt, bin, root, temporaryFolder, writeFiles } from './commands.js';
import { serveFolder } from './servers.js';
import { focused, visit } from './visit.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const tool = createRequire(join(root, 'tools/package.json'));

/** The public API, as generated. */
export const api = readJson(root, 'api/api.json');

/** The specifier that registers a widget. */
export const definePath = ({ tag }) => tag.replace('tansy-', 'tansy-ui/elements/define/');

/** The widgets that another is made of. */
const MADE_OF = {
  Column: ['FlexItem'],
  DataTable: ['Pagination'],
  Flexbox: ['FlexItem'],
  Grid: ['GridItem'],
  MarkdownEditor: ['Markdown'],
  Row: ['FlexItem'],
};

const PAGE = `<!doctype html>
<html lang="de">
  <title>Plain</title>
  <link rel="stylesheet" href="/tansy/themes/soft.css" />
  <script type="module" src="/main.js"></script>
  <form>
    <tansy-label for="n" text="Guests"></tansy-label>
    <tansy-spin-entry id="n" name="guests" value="2"></tansy-spin-entry>
    <tansy-button label="Book" type="submit"></tansy-button>
  </form>
  <tansy-tabs label="Trip" items='[{"value":"a","label":"Out"},{"value":"b","label":"Back"}]'>
    <p slot="a">Monday</p><p slot="b">Friday</p>
  </tansy-tabs>
</html>`;

const MAIN = `import de from '/tansy/elements/locales/de.js';
import { addTranslations, confirmDialog, toast } from '/tansy/tansy.js';
addTranslations(de);
document.forms[0].addEventListener('submit', async (event) => {
  event.preventDefault();
  if (await confirmDialog({ heading: 'Sure?' })) toast('Booked for ' + new FormData(event.target).get('guests'));
});`;

// Each line that is marked has to fail, so a type that has become `any` is noticed.
const TYPED = {
  'dom.ts': `import 'tansy-ui/elements/define';
    import de from 'tansy-ui/elements/locales/de';
    import { addTranslations } from 'tansy-ui/tansy.js';
    addTranslations(de);
    const entry = document.createElement('tansy-spin-entry');
    entry.addEventListener('change', ({ detail }) => detail?.toFixed());
    document.createElement('tansy-select').options = [{ value: 1, label: 'One' }];
    // @ts-expect-error
    entry.min = 'low';
    type Lost = { [Tag in keyof HTMLElementTagNameMap]: [HTMLElementTagNameMap[Tag]] extends [never] ? Tag : never };
    export const lost: [Lost[keyof Lost]] extends [never] ? true : Lost[keyof Lost] = true;`,
  'react.tsx': `import 'tansy-ui/elements/types/react';
    export const good = <tansy-spin-entry key="a" className="b" min={0} max="9" labelHidden
      ref={(node) => node?.focus()} onchange={({ detail }) => detail?.toFixed()} />;
    export const dialog = <tansy-dialog open heading="Edit"><p slot="footer" /></tansy-dialog>;
    // @ts-expect-error
    export const size = <tansy-button size="huge" />;
    // @ts-expect-error
    export const detail = <tansy-checkbox onchange={({ detail }) => detail.toFixed()} />;`,
  'vue.ts': `import 'tansy-ui/elements/types/vue';
    import type { GlobalComponents } from 'vue';
    type Props = InstanceType<GlobalComponents['tansy-spin-entry']>['$props'];
    export const good: Props = { min: '0', modelValue: 1, onChange: ({ detail }) => detail?.toFixed() };
    // @ts-expect-error
    export const bad: Props = { min: 'low' };`,
  'svelte.ts': `import 'tansy-ui/elements/types/svelte';
    import type { SvelteHTMLElements } from 'svelte/elements';
    type Props = SvelteHTMLElements['tansy-spin-entry'];
    export const good: Props = { min: 0, onchange: ({ detail }) => detail?.toFixed() };
    // @ts-expect-error
    export const bad: Props = { min: 'low' };`,
};

/** Declares the tests. `get` gives the project that has the package, and a browser. */
export function describeCustomElements(get) {
  const installed = (...path) => join(get().project, 'node_modules/tansy-ui', ...path);

  async function typeCheck(name, ...libraries) {
    const folder = join(get().project, `typed-${name}`);
    writeFiles(folder, {
      [name]: TYPED[name],
      'tsconfig.json': {
        extends: '../tsconfig.json',
        compilerOptions: { jsx: 'react-jsx' },
        include: [name],
      },
    });
    const links = libraries.map((library) => join(get().project, 'node_modules', library));
    for (const [index, link] of links.entries()) {
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(root, 'tools/node_modules', libraries[index]), link, 'junction');
    }
    const { output } = await attempt(folder, bin('tsc'), '-p', '.', '--pretty', 'false');
    for (const link of links) rmSync(link);
    assert.equal(output, '');
  }

  async function onPlainPage(t, files, steps) {
    const folder = temporaryFolder();
    for (const file of ['tansy.js', 'themes/soft.css', 'elements/locales/de.js'])
      cpSync(installed('dist', file), join(folder, 'tansy', file));
    writeFiles(folder, files);
    const site = await serveFolder(folder);
    t.after(site.close);
    await visit(get().browser, site.url, steps);
  }

  describe('the custom elements', () => {
    it('bundle, for each widget, no other that it is not made of', async () => {
      const entries = Object.fromEntries(api.widgets.map((each) => [each.name, definePath(each)]));
      const { outputFiles, metafile } = await build({
        absWorkingDir: get().project,
        entryPoints: entries,
        outdir: 'out',
        bundle: true,
        format: 'esm',
        write: false,
        metafile: true,
      });
      const found = {};
      for (const widget of api.widgets) {
        const { text } = outputFiles.find(({ path }) =>
          path.endsWith(join('out', `${widget.name}.js`)),
        );
        const { inputs } = metafile.outputs[`out/${widget.name}.js`];
        const holds = ({ file }) =>
          inputs[
            file.replace(
              /^packages\/elements\/src(.*)ts$/,
              'node_modules/tansy-ui/dist/elements$1js',
            )
          ]?.bytesInOutput > 0;
        const registered = [...text.matchAll(/^register\d*\("(.*?)"/gm)];
        assert.deepEqual(
          registered.map(([, name]) => `tansy-${name}`),
          [widget.tag],
        );
        assert.ok(holds(widget), widget.name);
        // Row and Column are Flexbox with a default, in its file.
        const others = api.widgets.filter((other) => other.file !== widget.file && holds(other));
        const extra = others.filter(({ name }) => !MADE_OF[widget.name]?.includes(name));
        if (extra.length) found[widget.name] = extra.map(({ name }) => name);
      }
      assert.deepEqual(found, {});
    });

    it('work from the prebuilt module and a theme file, under the strict policy', (t) =>
      onPlainPage(t, { 'index.html': PAGE, 'main.js': MAIN }, async (page) => {
        const book = page.getByRole('button', { name: 'Book' });
        const radius = () => book.evaluate((node) => getComputedStyle(node).borderRadius);
        await page.getByText('Guests', { exact: true }).first().click();
        await focused(page.getByRole('spinbutton', { name: 'Guests' }));
        await page.keyboard.press('ArrowUp');
        await page.getByRole('tab', { name: 'Back' }).click();
        await page.getByText('Friday').waitFor();
        assert.equal(await page.getByText('Monday').isVisible(), false);
        await book.click();
        await page.getByRole('button', { name: 'Abbrechen' }).waitFor();
        await page.getByRole('button', { name: 'OK', exact: true }).click();
        await page.getByText('Booked for 3').first().waitFor();
        const themed = await radius();
        await page.evaluate(() => document.querySelector('link').remove());
        assert.notEqual(await radius(), themed);
      }));

    it('take another prefix, before they are registered or after', (t) => {
      const files = {
        'index.html':
          '<!doctype html><script type="module" src="/tansy/tansy.js?prefix=acme"></script><acme-button label="Early"></acme-button><my-ui-button label="Late"></my-ui-button>',
      };
      return onPlainPage(t, files, async (page) => {
        const setPrefix = (prefix) =>
          page.evaluate(
            async (to) => (await import('/tansy/tansy.js?prefix=acme')).setPrefix(to),
            prefix,
          );
        const countUnder = (prefix) =>
          page.evaluate(
            (tags) => tags.filter((tag) => customElements.get(tag)).length,
            api.widgets.map(({ tag }) => tag.replace('tansy', prefix)),
          );
        await page.getByRole('button', { name: 'Early' }).waitFor();
        assert.deepEqual(
          [await countUnder('tansy'), await countUnder('acme')],
          [0, api.widgets.length],
        );
        await assert.rejects(setPrefix('Acme-'), /"Acme-" cannot start a tag/);
        await setPrefix('my-ui');
        await page.getByRole('button', { name: 'Late' }).waitFor();
      });
    });

    it('are typed for the DOM, with no framework installed', () => typeCheck('dom.ts'));
    it('are typed for React', () => typeCheck('react.tsx', '@types/react'));
    it('are typed for Vue', () => typeCheck('vue.ts', 'vue'));
    it('are typed for Svelte', () => typeCheck('svelte.ts', 'svelte'));

    it('have a manifest that fits its schema, and data for VS Code', () => {
      const manifest = readJson(installed(readJson(installed('package.json')).customElements));
      const ajv = new (tool('ajv'))({ strict: false });
      assert.ok(
        ajv.validate(tool('custom-elements-manifest/schema.json'), manifest),
        ajv.errorsText(),
      );
      assert.equal(
        manifest.modules.filter(({ path }) => existsSync(installed(path))).length,
        api.widgets.length,
      );

      const { tags } = readJson(installed('dist/vscode.html-data.json'));
      const { attributes } = tags.find(({ name }) => name === 'tansy-button');
      const named = (name) => attributes.find((each) => each.name === name);
      assert.deepEqual(
        named('size').values.map(({ name }) => name),
        ['small', 'medium', 'large'],
      );
      assert.equal(named('label-hidden').valueSet, 'v');
    });

    it('come with source maps that hold their sources, and the licences of what is bundled', () => {
      for (const file of ['tansy.js.map', 'elements/widgets/button/button.js.map']) {
        const { sourcesContent } = readJson(installed('dist', file));
        assert.ok(
          sourcesContent.some((text) => text.includes('export interface ButtonProps')),
          file,
        );
      }
      assert.match(readFileSync(installed('dist/tansy.licenses.txt'), 'utf8'), /^lit-html\n\nBSD/m);
    });
  });
}
