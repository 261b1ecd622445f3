import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../support/commands.js';
import { loadInNode } from './served/site.js';

const tags = readdirSync(join(root, 'packages/elements/src/define')).map((file) =>
  file.slice(0, -3),
);
const { core, ui, html, renderToString, remembered, defined } = await loadInNode(`
  export * as core from 'tansy-ui/core';
  export * as ui from 'tansy-ui/elements';
  export { html } from 'tansy-ui/html';
  export * from 'tansy-ui/server';
  export * from '../../../packages/elements/src/shared/base/remembered.ts';
  export const defined = () => Promise.all([${tags.map((tag) => `import('tansy-ui/elements/define/${tag}')`).join()}]);`);

const fail = (error) => assert.fail(error);
const render = async (App, options) =>
  (await renderToString(App, { id: 'app', locale: 'en-US', onError: fail, ...options })).html;
const appOf = (view) =>
  class extends core.Element {
    view = view;
  };

describe("widgets in a server's requests", () => {
  it('can be imported as tags', async () => assert.equal((await defined()).length, tags.length));

  it("keep each request's values, errors and list keys out of a module's form", async () => {
    const form = ui.createForm({ initial: { name: '', pets: ['cat'] } });
    class App extends core.Element {
      ready = core.resource(async () => {
        const { name } = this.props;
        if (name) {
          form.field('name').set(name);
          form.list('pets').add('dog', 0);
          form.setErrors({ fields: { name: `${name} is taken` } });
        }
        await new Promise(setImmediate);
        return true;
      });
      view = () =>
        ui.Form.of(form).add(
          String(this.ready.get().status),
          ui.Entry.build().label('Name').bind(form.field('name')),
          html.p().add(`Keys ${form.list('pets').keys()}`),
        );
    }
    const plain = await render(App);
    const [ash, other, elm] = await Promise.all(
      ['Ash', undefined, 'Elm'].map((name) => render(App, name && { props: { name } })),
    );
    assert.match(plain, /Keys 1</);
    assert.match(ash, /value="Ash".*Ash is taken.*Keys 2,1</);
    assert.equal(elm, ash.replaceAll('Ash', 'Elm'));
    assert.deepEqual([other, await render(App)], [plain, plain]);
  });

  it("show a field's error once, at its control or else in the summary", async () => {
    class App extends core.Element {
      form = ui.createForm({ initial: { name: '', age: 0 } });
      refused = this.form.setErrors({ fields: { name: 'Taken', age: 'Too young' } });
      view = () =>
        ui.Form.of(this.form).add(ui.Entry.build().label('Name').bind(this.form.field('name')));
    }
    assert.deepEqual((await render(App)).match(/Too young|Name|Taken/g), [
      'Too young',
      'Name',
      'Taken',
    ]);
  });

  it("write a table's dates as the day that they are for the visitor", async () => {
    const App = appOf(() =>
      ui.DataTable.build()
        .label('Sown')
        .rows([{ at: new Date('2024-05-17T23:30Z') }])
        .rowKey(() => 1)
        .columns([{ key: 'at', label: 'When' }]),
    );
    assert.match(await render(App, { timeZone: 'America/Lima' }), /May 17, 2024/);
    assert.match(await render(App, { timeZone: 'Asia/Tokyo' }), /May 18, 2024/);
  });

  it('show no toast, and take no question as answered', async () => {
    const answers = [];
    class App extends core.Element {
      notice = ui.toast('Saved');
      asked = ui.confirmDialog({ heading: 'Sure?' }).then((answer) => answers.push(answer));
      view = () => html.p().add('Page');
    }
    assert.match(await render(App), /^<p>Page<\/p><script/);
    await new Promise(setImmediate);
    assert.deepEqual(answers, []);
  });

  it('remember only so many locales', () => {
    const known = new Map();
    for (let key = 0; key < 5000; key++)
      assert.equal(
        remembered(known, key, () => -key),
        -key,
      );
    assert.ok(known.size <= 1000);
    assert.equal(remembered(known, 4999, assert.fail), -4999);
  });
});
