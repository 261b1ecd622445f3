/* global app, router, errors */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { focused, visit } from '../support/visit.js';

let browser, server, origin;

/** Bundles `source` against the packages' sources, and gives the file's path. */
async function bundle(source, forNode = false) {
  const folder = temporaryFolder();
  const aliases = JSON.stringify(pathToFileURL(join(root, 'tools/source-aliases.js')));
  const lib = { entry: 'app.js', formats: ['es'], fileName: 'app' };
  const config = { ssr: { noExternal: true }, build: forNode ? { ssr: 'app.js' } : { lib } };
  writeFiles(folder, {
    'app.js': source,
    'vite.config.mjs': `import { sourceAliases as alias } from ${aliases};
      export default { resolve: { alias }, ...${JSON.stringify(config)} };`,
  });
  await run(folder, bin('vite'), 'build');
  return join(folder, 'dist/app.mjs');
}

before(async () => {
  const script = await bundle(readFileSync(join(root, 'tests/support/router-app.js'), 'utf8'));
  const shell = '<!doctype html><div id="app"></div><script type="module" src="/app.js"></script>';
  server = createServer(({ url }, response) => {
    const isScript = url === '/app.js';
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? readFileSync(script) : shell);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  // As users have it: with its limit on writes to the history.
  browser = await launchBrowser({ ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] });
});

after(async () => {
  await browser?.close();
  server?.close();
});

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const scrolled = (page, top) => page.waitForFunction((y) => scrollY === y, top);
const atSection = (page) =>
  page.waitForFunction(() => Math.abs(document.querySelector('h2')?.getBoundingClientRect().y) < 1);
const settle = async (page, how, value) => {
  await page.waitForFunction(() => app.element.loads.length);
  await page.evaluate(([name, given]) => app.element.loads.shift()[name](given), [how, value]);
};

for (const [mode, prefix] of Object.entries({ history: '/app', hash: '/hash#' })) {
  const test = (name, url, steps) => it(name, () => visit(browser, origin + prefix + url, steps));
  const at = (page, url) =>
    page.waitForFunction((href) => location.href === href, origin + prefix + url);

  describe(`a router in ${mode} mode`, () => {
    test('follows links, code and history, with title, focus and messages', '/', async (page) => {
      assert.equal(await page.title(), 'home page');
      assert.equal(await page.locator(':focus').count(), 0);
      await link(page, 'User').click();
      await focused(heading(page, 'user 1'));
      assert.equal(await page.title(), 'user page');
      await link(page, 'User').click();
      await page.evaluate(() => router.go('user', { id: 2 }));
      await page.evaluate(() => router.go('form', {}, { replace: true }));
      await focused(page.getByLabel('Name'));
      await page.goBack();
      await focused(heading(page, 'user 1'));
      await page.goBack();
      await at(page, '/');
      const state = await page.evaluate(() => [app.element.first, app.element.heard.join()]);
      assert.deepEqual(state, ['home', 'user,user,form,user,home']);
    });

    test('redirects as it starts, and moves no focus', '/old', async (page) => {
      await heading(page, 'user 9').waitFor();
      await at(page, '/users/9');
      assert.equal(await page.locator(':focus').count(), 0);
    });

    test('takes a stray percent sign as text', '/users/1?tab=20%off&%#5%', (page) =>
      heading(page, 'user 1 20%off').waitFor(),
    );

    test('goes to another page at once after a flood of replacements', '/', async (page) => {
      await link(page, 'User').click();
      const seen = await page.evaluate(() => {
        for (let id = 1; id <= 240; id++) router.go('user', { id }, { replace: true });
        const { id } = router.route.get().params;
        router.go('form');
        return [id, location.href];
      });
      assert.deepEqual(seen, [240, `${origin}${prefix}/form`]);
      await page.goBack();
      await heading(page, 'user 240').waitFor();
      await page.evaluate(() => {
        for (let id = 1; id <= 500; id++) router.go('user', { id }, { replace: true });
      });
      await at(page, '/users/500');
      await page.goBack();
      await heading(page, 'home').waitFor();
    });

    for (const how of ['ignores', 'throws at']) {
      test(`writes the last URL once a browser no longer ${how} writes`, '/', async (page) => {
        await link(page, 'User').click();
        await page.evaluate((throws) => {
          history.pushState = history.replaceState = () => {
            if (throws) throw new DOMException('Too many calls', 'SecurityError');
          };
          router.go('user', { id: 2 }, { replace: true });
          router.go('slow');
          router.go('form');
          window.guard = router.guard({ when: () => true, ask: () => !(window.asked = true) });
          history.back();
        }, how !== 'ignores');
        await page.waitForFunction(() => window.asked);
        await at(page, '/users/1');
        await heading(page, 'form').waitFor();
        await page.evaluate(() => {
          window.guard.cancel();
          delete history.pushState;
          delete history.replaceState;
        });
        await at(page, '/form');
        await page.goBack();
        await heading(page, 'user 2').waitFor();
        assert.deepEqual(await page.evaluate(() => errors), []);
      });
    }

    test('scrolls on a new page, Back and reload, but not on a new query', '/', async (page) => {
      await page.evaluate(() => scrollTo(0, 700));
      await link(page, 'User').click();
      await scrolled(page, 0);
      await page.evaluate(() => scrollTo(0, 300));
      await link(page, 'Tab').click();
      await heading(page, 'user 1 posts').waitFor();
      await focused(link(page, 'Tab'));
      await scrolled(page, 300);
      await page.evaluate(() => scrollTo(0, 400));
      await page.reload();
      await scrolled(page, 400);
      await page.goBack();
      await scrolled(page, 300);
      await page.goBack();
      await scrolled(page, 700);
    });

    test('restores the position once a lazy page has come', '/slow', async (page) => {
      await settle(page, 'resolve', 'Ready');
      await page.evaluate(() => scrollTo(0, 900));
      await page.reload();
      await page.reload();
      await settle(page, 'resolve', 'Ready');
      await scrolled(page, 900);
    });

    test('scrolls to a section, here or on a page yet to come', '/users/1', async (page) => {
      await link(page, 'Here').click();
      await at(page, '/users/1#%C3%A9');
      await atSection(page);
      await page.goBack();
      await scrolled(page, 0);
      await link(page, 'There').click();
      await settle(page, 'resolve', 'Ready');
      await atSection(page);
      await focused(heading(page, 'Section'));
    });

    test(
      'follows a link to the same section under a new query',
      '/users/1#%C3%A9',
      async (page) => {
        await atSection(page);
        await link(page, 'Tab').evaluate((node) => {
          node.href += '#é';
          scrollTo(0, 0);
        });
        await link(page, 'Tab').click();
        await atSection(page);
      },
    );

    test('starts at the section in its address', '/users/1#%C3%A9', atSection);

    test('drops a stale load, retries a failed one and keeps a good one', '/slow', async (page) => {
      await page.getByText('Loading').waitFor();
      await link(page, 'Home').click();
      await link(page, 'Slow').click();
      const aborted = await page.evaluate(() => app.element.loads.map((it) => it.signal.aborted));
      assert.deepEqual(aborted, [true, false]);
      await settle(page, 'resolve', 'Stale');
      await settle(page, 'reject', 'Offline');
      await page.getByRole('button', { name: 'Retry' }).click();
      await settle(page, 'resolve', 'Ready');
      await focused(heading(page, 'slow'));
      await link(page, 'Home').click();
      await link(page, 'Slow').click();
      await page.getByText('Ready').waitFor();
    });

    test('asks a guard about links, code, Back, Forward and unload', '/', async (page) => {
      await link(page, 'User').click();
      await link(page, 'Form').click();
      await page.goBack();
      await page.evaluate(() => void router.guard({ when: () => true, ask: () => confirm('?') }));
      for (const [leave, type = 'confirm'] of [
        [() => link(page, 'Home').click()],
        [() => page.evaluate(() => router.go('home'))],
        [() => page.evaluate(() => history.back())],
        [() => page.evaluate(() => history.forward())],
        [() => page.evaluate(() => location.reload()), 'beforeunload'],
      ]) {
        const asked = page.waitForEvent('dialog').then(async (dialog) => {
          await dialog.dismiss();
          assert.equal(dialog.type(), type);
        });
        await Promise.all([asked, leave()]);
        await at(page, '/users/1');
        await heading(page, 'user 1').waitFor();
      }
      page.once('dialog', (dialog) => dialog.accept());
      await page.goForward();
      await heading(page, 'form').waitFor();
    });

    test('takes only the newest answer of a slow guard', '/', async (page) => {
      await link(page, 'User').click();
      await page.evaluate(() => {
        window.asks = [];
        const ask = (_, signal) =>
          new Promise((answer, fail) => window.asks.push({ answer, fail, signal }));
        router.guard({ when: () => true, ask });
      });
      await link(page, 'Form').click();
      await page.goBack();
      await page.waitForFunction(() => window.asks[0].signal.aborted);
      await page.evaluate(() => window.asks[0].answer(true));
      await page.evaluate(() => window.asks[1].fail(new Error('Broken')));
      await at(page, '/users/1');
      assert.deepEqual(await page.evaluate(() => [errors, app.element.heard]), [
        ['Broken'],
        ['user'],
      ]);
      await page.goBack();
      await page.waitForFunction(() => window.asks[2]);
      await page.evaluate(() => window.asks[2].answer(true));
      await focused(heading(page, 'home'));
    });

    test('ends with its Element', '/', async (page) => {
      const left = await page.evaluate(() => {
        router.guard({ when: () => true, ask: () => false });
        app.dispose();
        router.go('form');
        const unloads = dispatchEvent(new Event('beforeunload', { cancelable: true }));
        document.body.innerHTML = `<a href="${router.href('slow')}">Slow</a>`;
        addEventListener('click', (event) => {
          window.taken = event.defaultPrevented;
          event.preventDefault();
        });
        return [unloads, history.scrollRestoration];
      });
      assert.deepEqual(left, [true, 'auto']);
      await link(page, 'Slow').click();
      assert.equal(await page.evaluate(() => window.taken), false);
      await at(page, '/');
    });
  });
}

describe('a router', () => {
  it('takes over plain clicks on links into the app, and no others', () =>
    visit(browser, `${origin}/app`, async (page) => {
      await page.evaluate(() => {
        window.box = document.body.insertBefore(
          document.createElement('p'),
          document.body.firstChild,
        );
        window.box.attachShadow({ mode: 'open' });
        // After the router, so that no click that it leaves alone loads anything.
        for (const type of ['click', 'auxclick']) addEventListener(type, (e) => e.preventDefault());
      });
      const a = (attributes, href = '/app/users/5') => `<a href="${href}" ${attributes}>Go</a>`;
      for (const [taken, markup, click] of [
        [true, a('')],
        [true, '<a href="/app/users/5"><b>Go</b></a>'],
        [true, '<svg><a href="/app/users/5"><text y="20">Go</text></a></svg>'],
        [true, a('', `${origin}/app/users/5`)],
        ...['target="_blank"', 'download', 'rel="external"'].map((each) => [false, a(each)]),
        [false, a('onclick="event.preventDefault()"')],
        [false, `<div contenteditable>${a('')}</div>`],
        ...['/apple', '/app/../b', `blob:${origin}/app/a`, 'mailto:a@example.com', 'http://['].map(
          (href) => [false, a('', href)],
        ),
        [false, a('', `${origin.replace('127.0.0.1', 'localhost')}/app/users/5`)],
        ...['Control', 'Meta', 'Shift', 'Alt'].map((key) => [false, a(''), { modifiers: [key] }]),
        [false, a(''), { button: 'middle' }],
      ]) {
        await page.evaluate((text) => {
          router.go('home');
          window.box.shadowRoot.innerHTML = text;
        }, markup);
        await page.getByText('Go').click(click);
        const name = await page.evaluate(() => router.route.get().name);
        assert.equal(name, taken ? 'user' : 'home', JSON.stringify([markup, click]));
      }
    }));

  it('follows a hash that a script sets, or takes it back for a guard', () =>
    visit(browser, `${origin}/hash`, async (page) => {
      await page.evaluate(() => (location.hash = '/users/3'));
      await focused(heading(page, 'user 3'));
      await page.evaluate(
        () => (window.guard = router.guard({ when: () => true, ask: () => false })),
      );
      for (const how of ['assign', 'replace']) {
        await page.evaluate((name) => location[name]('#/form'), how);
        await page.waitForFunction(() => location.hash === '#/users/3');
      }
      await page.evaluate(() => window.guard.cancel());
      await page.goBack();
      await heading(page, 'home').waitFor();
    }));

  it('takes the address back when a guard ends without answering', () =>
    visit(browser, `${origin}/app`, async (page) => {
      await link(page, 'User').click();
      await page.evaluate(() => {
        window.guard = router.guard({ when: () => true, ask: () => new Promise(() => {}) });
      });
      await page.goBack();
      await page.evaluate(() => window.guard.cancel());
      await page.waitForURL(`${origin}/app/users/1`);
      await heading(page, 'user 1').waitFor();
    }));

  it('scrolls to a section that renders late, unless the user has acted', async () => {
    for (const acts of [false, true]) {
      await visit(browser, `${origin}/app#late`, async (page) => {
        await heading(page, 'home').waitFor();
        if (acts) await page.keyboard.press('a');
        await page.evaluate(
          () => (document.body.appendChild(document.createElement('hr')).id = 'late'),
        );
        assert.equal(await page.evaluate(() => scrollY > 0), !acts);
      });
    }
  });

  it('opens what is folded around a section', () =>
    visit(browser, `${origin}/app`, async (page) => {
      await heading(page, 'home').waitFor();
      await page.evaluate(() =>
        document.body.insertAdjacentHTML(
          'beforeend',
          `<a href="#answer">Ask</a><div style="height: 3000px"></div>
          <details><div hidden="until-found"><h2 id="answer">Answer</h2></div></details>`,
        ),
      );
      await link(page, 'Ask').click();
      await heading(page, 'Answer').waitFor();
      const { y } = await heading(page, 'Answer').boundingBox();
      assert.ok(y >= 0 && y < page.viewportSize().height, `It is at ${y}.`);
    }));

  it('starts with corrupt stored positions', () =>
    visit(browser, `${origin}/app`, async (page) => {
      await page.addInitScript(() => sessionStorage.setItem('tansy-scroll-1', '[[1,2],{'));
      await page.reload();
      await heading(page, 'home').waitFor();
    }));

  it('keeps its route in memory where there is no DOM, and refuses wrong options', async () => {
    const core = await import(
      pathToFileURL(await bundle("export * from 'tansy-ui/core';", true)).href
    );
    const paths = core.routes({ home: '/', user: '/users/:name' });
    const made = core.router(paths, { base: '/my app' });
    assert.equal(made.route.get().name, 'home');
    made.go('user', { name: 'a/b' });
    assert.deepEqual(made.route.get().params, { name: 'a/b' });
    assert.equal(made.href('home'), '/my%20app/');
    for (const base of ['app', '//example.com', '/\\example.com', '/.//example.com', '/a?b']) {
      assert.throws(() => core.router(paths, { base }), /is no path/);
    }
    assert.throws(() => core.router(paths, { mode: 'path' }), /"path" is no mode/);
    assert.throws(() => core.router(paths, { mode: 'hash', base: '/a' }), /Leave out the base/);
  });

  it('stays out of an app that does not import it', async () => {
    const file = await bundle("export { atom, Element, start } from 'tansy-ui/core';");
    assert.doesNotMatch(
      readFileSync(file, 'utf8'),
      /popstate|notFound|tansy-scroll|of its kind|\.\{0,2\}/,
    );
  });
});
