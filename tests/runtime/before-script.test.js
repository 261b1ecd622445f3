import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { visit } from '../support/visit.js';
import { loadInNode, NONCE, serveSite } from './served/site.js';

const { PAGES, renderToString } = await loadInNode(
  `export * from './pages.js'; export * from 'tansy-ui/server';`,
);
const site = await serveSite(
  `import { hydrate } from 'tansy-ui/core'; import { PAGES } from './pages.js';
  globalThis.app = hydrate(PAGES[location.pathname.slice(1)], 'main');`,
  (path) => renderToString(PAGES[path], { nonce: NONCE, locale: 'en-US' }),
);
const browser = await launchBrowser();
after(() => (site.close(), browser.close()));

/** Opens a page, which has no app until `wake` is called. */
const open = (path, steps) => visit(browser, site.url + path, steps, { reducedMotion: 'reduce' });
const wake = (page) =>
  page.evaluate((url) => import(url).then(() => globalThis.app.settled()), '/app.js');
const valuesOf = (page) => page.evaluate(() => globalThis.app.element.form.values.get());
const field = (page, name) => page.getByLabel(name, { exact: true }).first();
const option = (page, group, name) => field(page, group).getByLabel(name, { exact: true });
const part = (page, name) => page.locator(`.tansy-${name}`);
const styleOf = (locator, name) =>
  locator.evaluate((node, property) => getComputedStyle(node).getPropertyValue(property), name);
const caretOf = (locator) =>
  locator.evaluate((node) => [node === document.activeElement, node.value, node.selectionStart]);

async function retype(locator, text) {
  await locator.press('ControlOrMeta+a');
  await (text ? locator.pressSequentially(text) : locator.press('Delete'));
}

/** Sends the form, and gives the body of its post. */
async function post(page) {
  await page.getByRole('button', { name: 'Send' }).click();
  const body = await page.getByText(/^Posted/).textContent();
  assert.equal(new URL(page.url()).search, '');
  return decodeURIComponent(body.slice('Posted '.length));
}

/** Tries to send the form, and checks that the browser has stopped at this field. */
async function assertRefused(page, locator) {
  await page.getByRole('button', { name: 'Send' }).click();
  assert.ok(await locator.evaluate((node) => node.matches(':focus:invalid')));
}

async function drag(page, thumb, to) {
  const track = await thumb.locator('..').boundingBox();
  const { x, y, width, height } = await thumb.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width * to, y + height / 2, { steps: 2 });
  await page.mouse.up();
}

async function fillIn(page) {
  const texts = {
    text: 'Oak',
    secret: 'hush',
    notes: 'Tall',
    story: '*Old*',
    count: '12',
    day: '2024-05-18',
    pin: '4711',
  };
  for (const [name, text] of Object.entries(texts)) await retype(field(page, name), text);
  await field(page, 'agree').press('Space');
  await field(page, 'lamp').click();
  await option(page, 'radio', 'Ash').press('ArrowDown');
  await option(page, 'segment', 'Cedar').click();
  await option(page, 'boxes', 'Ash').click();
  await option(page, 'boxes', 'Birch').click();
  await option(page, 'boxes', 'Cedar').press('Space');
  await field(page, 'stars').getByRole('radio').nth(3).click();
  await field(page, 'level').press('ArrowRight');
  await drag(page, part(page, 'slider__thumb').nth(1), 0.4);
  await drag(page, part(page, 'slider__thumb').nth(2), 0.7);
}

const FILLED =
  'text=Oak&secret=hush&notes=Tall&story=*Old*&count=12&day=2024-05-18&pin=4711&agree=on&radio=birch' +
  '&segment=cedar&boxes=birch&boxes=cedar&stars=4&level=30&span=40&span=70&tree=ash';

describe('a Form, before its script', () => {
  it('posts what the user has given each control', () =>
    open('controls', async (page) => {
      await fillIn(page);
      assert.equal(await post(page), FILLED);
    }));

  it('gives all that to its model when the script comes, and would post the same', () =>
    open('controls', async (page) => {
      await fillIn(page);
      await wake(page);
      assert.deepEqual(await valuesOf(page), {
        text: 'Oak',
        secret: 'hush',
        notes: 'Tall',
        story: '*Old*',
        count: 12,
        day: '2024-05-18',
        pin: '4711',
        agree: true,
        lamp: false,
        radio: 'birch',
        segment: 'cedar',
        boxes: ['birch', 'cedar'],
        stars: 4,
        level: 30,
        span: [40, 70],
        tree: 'ash',
      });
      const data = () => `${new URLSearchParams(new FormData(document.forms[0]))}`;
      assert.equal(await page.evaluate(data), FILLED);
    }));

  it('shows what has been changed', () =>
    open('controls', async (page) => {
      await fillIn(page);
      await field(page, 'text').click();
      const fills = (stars) =>
        stars.map((star) => getComputedStyle(star).clipPath.includes('100%'));
      assert.deepEqual(await part(page, 'rating__fill').evaluateAll(fills), [
        false,
        false,
        false,
        false,
        true,
      ]);
      for (const name of ['pin', 'level'])
        assert.equal(await styleOf(field(page, name), 'opacity'), '1', name);
      const stale = ['pin-entry__cell', 'slider__thumb', 'slider__fill', 'slider__value'];
      for (const name of stale)
        assert.equal(await styleOf(part(page, name).first(), 'visibility'), 'hidden');
      await wake(page);
      for (const name of stale)
        assert.equal(await styleOf(part(page, name).first(), 'visibility'), 'visible');
    }));

  it('posts formatted values plainly, and refuses text that only a script could read', async () => {
    await open('drafts', async (page) =>
      assert.equal(await post(page), 'price=1234.5&share=&day=2024-05-17&tree=ash'),
    );
    await open('drafts', async (page) => {
      const edits = [
        ['price', '7'],
        ['price', ''],
        ['share', '50'],
        ['day', '05/18/2024'],
        ['tree', 'Birch'],
      ];
      for (const [name, text] of edits) {
        const shown = await field(page, name).inputValue();
        await retype(field(page, name), text);
        await assertRefused(page, field(page, name));
        await retype(field(page, name), shown);
      }
      for (const [name, text] of edits) await retype(field(page, name), text);
      await field(page, 'price').focus();
      await wake(page);
      await page.keyboard.type('8');
      await page.keyboard.press('Tab');
      assert.deepEqual(await valuesOf(page), {
        price: 8,
        share: 0.5,
        day: '2024-05-18',
        tree: 'birch',
      });
      assert.ok(await page.evaluate(() => document.forms[0].checkValidity()));
    });
  });

  const typed = [
    ['controls', 'text', 'Ok', 'a', 'Oak'],
    ['controls', 'notes', 'Ok', 'a', 'Oak'],
    ['controls', 'story', 'Ok', 'a', 'Oak'],
    ['controls', 'pin', '12', '9', '19'],
    ['drafts', 'price', '13', '2', 123],
    ['drafts', 'day', '5/8/205', '2', '2025-05-08'],
    ['drafts', 'tree', 'Birh', 'c', 'birch'],
  ];
  for (const [path, name, before, key, value] of typed) {
    it(`lets the user type on in ${name} when the script comes`, () =>
      open(path, async (page) => {
        const input = field(page, name);
        await retype(input, before);
        await input.press('ArrowLeft');
        // Writing the text, even to put it back, would end a composition and lose the steps to undo.
        await input.evaluate((node) => {
          const { get, set } = Object.getOwnPropertyDescriptor(
            Object.getPrototypeOf(node),
            'value',
          );
          const write = (text) => (
            text !== node.value && (node.rewritten = text),
            set.call(node, text)
          );
          Object.defineProperty(node, 'value', { get, set: write });
        });
        await wake(page);
        assert.deepEqual(await caretOf(input), [true, before, before.length - 1]);
        assert.equal(await input.evaluate((node) => node.rewritten), undefined);
        await page.keyboard.type(key);
        await page.keyboard.press('Tab');
        assert.equal((await valuesOf(page))[name], value);
      }));
  }

  it('keeps values that the user may not change', async () => {
    const press = async (page) => {
      await option(page, 'radio', 'Birch').click();
      await option(page, 'boxes', 'Birch').click();
    };
    await open('fixed', async (page) => {
      await press(page);
      assert.equal(await post(page), 'radio=ash&boxes=birch&boxes=ash');
    });
    await open('fixed', async (page) => {
      await press(page);
      await field(page, 'agree').click();
      await wake(page);
      assert.deepEqual(await valuesOf(page), {
        agree: false,
        radio: 'ash',
        boxes: ['ash', 'birch'],
      });
      assert.ok(await option(page, 'radio', 'Ash').isChecked());
      assert.ok(!(await field(page, 'agree').isChecked()));
    });
  });

  it("shows the server's errors where they will stay", () =>
    open('refused', async (page) => {
      const error = page.getByText('Taken');
      const place = await error.boundingBox();
      await wake(page);
      assert.deepEqual(await error.boundingBox(), place);
    }));

  it('has the browser check what is required', () =>
    open('required', (page) => assertRefused(page, page.getByRole('textbox'))));

  it('posts a file to its action, or gives it to its model', async () => {
    const file = { name: 'oak.txt', mimeType: 'text/plain', buffer: Buffer.from('Acorns') };
    await open('files', async (page) => {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        field(page, 'file').click(),
      ]);
      await chooser.setFiles(file);
      await page.waitForFunction(() => getComputedStyle(document.forms[0].file).opacity === '1');
      await page.keyboard.press('Tab');
      assert.equal(await styleOf(field(page, 'file'), 'opacity'), '1');
      assert.match(await post(page), /filename="oak.txt"[^]*Acorns/);
      assert.equal(page.url(), `${site.url}upload`);
    });
    await open('files', async (page) => {
      await field(page, 'file').setInputFiles(file);
      await wake(page);
      await page.getByRole('button', { name: 'Remove oak.txt' }).waitFor();
    });
  });

  it('floats a label over typed text', () =>
    open('floating', async (page) => {
      for (const name of ['text', 'notes', 'count', 'day', 'tree']) {
        const label = page.locator('label', { hasText: name });
        const size = () =>
          label.evaluate(async (node) => {
            await Promise.all(node.getAnimations().map(({ finished }) => finished));
            return getComputedStyle(node).fontSize;
          });
        assert.equal(await size(), '16px', name);
        await retype(field(page, name), '1');
        await page.getByRole('button', { name: 'Send' }).focus();
        assert.equal(await size(), '12px', name);
      }
    }));
});

describe('widgets, before their script', () => {
  it('can hold an input of their own, as the manual says', () =>
    open('held', async (page) => {
      await retype(field(page, 'Own'), 'a');
      await wake(page);
      await page.keyboard.type('b');
      assert.deepEqual(await caretOf(field(page, 'Own')), [true, 'b', 1]);
    }));

  it('have links that go', () =>
    open('links', async (page) => {
      for (const [name, path] of Object.entries({
        Button: 'controls',
        Crumb: 'drafts',
        Marked: 'fixed',
      })) {
        await page.getByRole('link', { name }).click();
        await page.waitForURL(site.url + path);
        await page.goBack();
      }
    }));

  it('show a dialog that is open, which turns modal around the caret', () =>
    open('dialog', async (page) => {
      await retype(field(page, 'Second'), 'Ok');
      await page.keyboard.press('ArrowLeft');
      await wake(page);
      assert.deepEqual(await caretOf(field(page, 'Second')), [true, 'Ok', 1]);
      assert.ok(await page.getByRole('dialog').evaluate((node) => node.matches(':modal')));
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
    }));

  it("show an avatar's picture, or else its initials", () =>
    open('avatars', async (page) => {
      const looks = () => [...document.images].map((image) => getComputedStyle(image).opacity);
      await page.waitForFunction(() => [...document.images].every((image) => image.complete));
      assert.equal((await page.evaluate(looks))[0], '1');
      assert.equal(
        await styleOf(page.locator('img').last(), 'background-color'),
        'rgba(0, 0, 0, 0)',
      );
      await wake(page);
      assert.deepEqual(await page.evaluate(looks), ['1', '0']);
    }));

  it('send the first rows of a long list at its full height, and keep a scroll', () =>
    open('lists', async (page) => {
      const lists = ['list', 'tree', 'grid'].map((role) => page.getByRole(role));
      for (const list of lists) {
        const sent = await list.locator('[data-row]').count();
        assert.ok(sent > 9 && sent < 40, `${sent} rows`);
        assert.ok((await list.evaluate((node) => node.scrollHeight)) >= 500 * 32);
        await list.hover();
        await page.mouse.wheel(0, 150);
        await page.waitForFunction((node) => node.scrollTop === 150, await list.elementHandle());
      }
      const places = () =>
        Promise.all(lists.map((list) => list.getByText('Row 6', { exact: true }).boundingBox()));
      const before = await places();
      await wake(page);
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      assert.deepEqual(await places(), before);
    }));

  it("mark others' controls, and can take those marks back", () =>
    open('joined', async (page) => {
      const input = page.getByRole('textbox', { name: 'Colour' });
      const button = page.getByRole('button');
      const marks = async () => [
        await input.getAttribute('aria-invalid'),
        !!(await input.getAttribute('aria-describedby')),
        await button.getAttribute('aria-description'),
      ];
      assert.deepEqual(await marks(), ['true', true, 'Old']);
      await wake(page);
      assert.deepEqual(await marks(), ['true', true, 'Old']);
      await button.click();
      assert.deepEqual(await marks(), [null, false, 'New']);
    }));
});
